// The part of a certificate for one claim about counts.
#pragma once

#include "proofs/claims/claim.hpp"
#include "studies/certificate/tree_in_smt.hpp"

namespace clipcount::analysis {

SmtScript claim_in_smt(Prover& prover, const Claim& claim, const Scope& scope);

}  // namespace clipcount::analysis
