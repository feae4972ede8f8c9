// A user's claim, decided.
#pragma once

#include "output/flags.hpp"
#include "output/formats/document.hpp"
#include "studies/ledger/check.hpp"

namespace clipcount::analysis {

Document check_document(const ClaimCheck& check, FlagFor flag_for);
Document check_document(const RivalChecks& all, FlagFor flag_for);

// One for each algorithm in the claim.
Strings replay_commands(const Refutation& refutation, FlagFor flag_for);
Json json_refutation(const Refutation& refutation, FlagFor flag_for);

}  // namespace clipcount::analysis
