// Each algorithm's verdict and worst case.
#pragma once

#include "output/formats/document.hpp"
#include "proofs/claims/claim.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

// The exit code is that of the worst verdict. The vocabulary has a cost model.
Document league_table(Prover& prover, const Algorithms& algorithms, const CountingRules& rules);

}  // namespace clipcount::analysis
