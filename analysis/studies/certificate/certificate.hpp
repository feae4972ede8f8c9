// A proof that any solver can check: one SMT-LIB script, in which every answer must be `unsat`.
#pragma once

#include "base/files.hpp"
#include "cases/scope.hpp"
#include "proofs/claims/claim.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

struct Certificate {
  std::string script;
  std::size_t questions = 0;
};

// Nothing if these algorithms can have one.
std::optional<std::string> why_no_certificate(const Algorithms& algorithms);

// Each is for what has been proved, and throws GaveUp if its paths run past a budget.
Certificate certificate_of_correctness(Prover& prover, const Algorithms& algorithms);
Certificate certificate_of_claims(Prover& prover, const std::vector<Claim>& claims, const Scope& scope);

// Throws BadInput if the file cannot be written, or if it exists and is no certificate.
void require_room_for_certificate(const FilePath& file);

}  // namespace clipcount::analysis
