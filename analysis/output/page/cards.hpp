// Verdicts as cards, each with its counterexample drawn.
#pragma once

#include <string>

#include "output/formats/document.hpp"

namespace clipcount::analysis {

// From the output of `audit`.
std::string ledger_cards(const Document& ledger);

// From the output of `league_table`: one for each kind of fault found.
std::string fault_cards(const Document& league);

}  // namespace clipcount::analysis
