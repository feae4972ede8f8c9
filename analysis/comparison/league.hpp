// Each algorithm's verdict and worst case.
#pragma once

#include "claims/claim.hpp"
#include "formats/output.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

// The exit code is that of the worst verdict. The vocabulary has a cost model.
Output league_table(Prover& prover, const Algorithms& algorithms, const Vocabulary& vocabulary);

}  // namespace clipcount::analysis
