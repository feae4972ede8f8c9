#pragma once

#include "output/formats/document.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

// Decides every line of claims/ledger.json.
Document audit(Prover& prover);

}  // namespace clipcount::analysis
