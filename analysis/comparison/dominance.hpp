#pragma once

#include "claims/decide.hpp"
#include "formats/output.hpp"

namespace clipcount::analysis {

// Who is never worse than whom: one matrix for each measure, among the algorithms that share a problem in the plane.
Output dominance_matrices(Prover& prover, const Algorithms& algorithms, const Vocabulary& vocabulary,
                          const Scope& scope);

}  // namespace clipcount::analysis
