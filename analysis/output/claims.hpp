// Decided claims: one of a user's, and the ledger of the papers'.
#pragma once

#include "output/flags.hpp"
#include "output/formats/document.hpp"
#include "studies/ledger/audit.hpp"

namespace clipcount::analysis {

Document check_document(const ClaimCheck& check, FlagFor flag_for);
Document check_document(const RivalChecks& all, FlagFor flag_for);
Document ledger_document(const Ledger& ledger, FlagFor flag_for);

// One for each algorithm in the claim.
Strings replay_commands(const Refutation& refutation, FlagFor flag_for);

// What the ledger says of a line beside its source, statement and verdict: headings, with their texts.
std::vector<std::pair<std::string, std::string>> ledger_remarks(const LedgerLine& line);

// How the ledger's lines are to be read.
// Only a proof is called "proved".
std::string ledger_verdict_text(const LedgerLine& line);

Strings ledger_notes();
std::string claim_counts(const Ledger& ledger);

}  // namespace clipcount::analysis
