#pragma once

#include "output/formats/document.hpp"
#include "proofs/claims/decide.hpp"

namespace clipcount::analysis {

// Who is never worse than whom: one matrix for each measure, among the algorithms that share a problem in the plane.
Document dominance_matrices(Prover& prover, const Algorithms& algorithms, const CountingRules& rules,
                            const Scope& scope);

}  // namespace clipcount::analysis
