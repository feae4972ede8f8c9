// The lines of the ledger that are about all trees, and so are decided by a search and not by a formula.
#pragma once

#include "studies/ledger/audit.hpp"

namespace clipcount::analysis {

Ledger searched_claims(Prover& prover);

}  // namespace clipcount::analysis
