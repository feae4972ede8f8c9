#pragma once

#include "output/formats/document.hpp"
#include "proofs/claims/decide.hpp"

namespace clipcount::analysis {

// Every algorithm's verdict, then the first against each of the others. The vocabulary has a cost model.
Document compare_algorithms(Prover& prover, const Algorithms& algorithms, const CountingRules& rules,
                            const Scope& scope);

}  // namespace clipcount::analysis
