// A user's claim, decided.
#pragma once

#include "catalogue/replay.hpp"
#include "output/formats/document.hpp"
#include "proofs/claims/check.hpp"

namespace clipcount::analysis {

// What the convention counts, and the cost model if there is one.
std::string note_on_counting(const CountingRules& rules);

Document check_document(const ClaimCheck& check);
Document check_document(const RivalChecks& all);

// One for each algorithm in the claim.
Strings replay_commands(const Refutation& refutation);
Json json_refutation(const Refutation& refutation);

}  // namespace clipcount::analysis
