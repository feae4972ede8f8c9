// Verdicts as cards, each with its counterexample drawn.
#pragma once

#include <string>

#include "catalogue/replay.hpp"
#include "studies/comparison/league.hpp"
#include "studies/ledger/audit.hpp"

namespace clipcount::analysis {

std::string ledger_cards(const Ledger& ledger);

// One for each kind of fault found.
std::string fault_cards(const League& league);

}  // namespace clipcount::analysis
