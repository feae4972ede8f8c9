// Reads the list of the papers' claims. docs/proofs.md gives the keys.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/text.hpp"
#include "proofs/claims/scope.hpp"

namespace clipcount::analysis {

// Claims that must all hold, for one statement of a paper to be true.
struct LedgerEntry {
  std::string id;
  std::string source;
  std::string statement;
  bool is_extension = false;  // it goes beyond what the paper says
  Strings claims{};
  std::optional<Strings> against{};  // the names for which "(*)" stands
  std::string convention;
  std::optional<std::string> cost_model{};
  std::optional<std::string> assume{};
  Scope scope;
  bool in_most_cases = false;
  std::optional<std::string> reached{};  // a claim that must be refuted, to show that a worst case is met
};

std::vector<LedgerEntry> read_ledger_entries(std::string_view json);

}  // namespace clipcount::analysis
