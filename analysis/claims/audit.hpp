#pragma once

#include "formats/output.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

// Decides every line of claims/ledger.json.
Output audit(Prover& prover);

}  // namespace clipcount::analysis
