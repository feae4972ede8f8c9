// Reads a list of claims: the papers', or a user's own. docs/proofs.md gives the keys.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/files.hpp"
#include "base/text.hpp"
#include "cases/scope.hpp"

namespace clipcount::analysis {

// What it takes for a line to count as true.
enum class Basis : std::uint8_t {
  every_input,
  some_input,
  most_cases,  // more than half of the scope's, which is our own threshold
  fitted,      // every input, but the algorithm was written to meet these very figures
  search,      // of all trees
};
inline constexpr std::array<std::string_view, 5> basis_names{"every input", "some input", "most cases", "fitted",
                                                             "search"};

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
  Basis basis = Basis::every_input;
  std::optional<std::string> reached{};  // a claim that must be refuted, to show that a worst case is met
};

std::vector<LedgerEntry> ledger_entries_in(std::string_view json);

// `convention` is for the entries that name none. Throws BadInput.
std::vector<LedgerEntry> read_ledger_entries(const FilePath& file, const std::string& convention);

}  // namespace clipcount::analysis
