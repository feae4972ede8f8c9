#pragma once

#include "claims/decide.hpp"
#include "formats/output.hpp"

namespace clipcount::analysis {

// Every algorithm's verdict, then the first against each of the others. The vocabulary has a cost model.
Output compare_algorithms(Prover& prover, const Algorithms& algorithms, const Vocabulary& vocabulary,
                          const Scope& scope);

}  // namespace clipcount::analysis
