#include "input/ledger_entries.hpp"

#include <stdexcept>

#include "base/json.hpp"

namespace clipcount::analysis {
namespace {

Scope scope_from(const Strings& words) {
  Scope scope;
  for (const std::string& word : words) {
    if (word == "generic") {
      scope.generic = true;
    } else if (word == "mean") {
      scope.mean = true;
    } else if (const auto* const name = std::ranges::find(Scope::among_names, word); name != Scope::among_names.end()) {
      scope.among = static_cast<Scope::Among>(name - Scope::among_names.begin());
    } else {
      throw std::logic_error("the ledger has an unknown scope: " + word);
    }
  }
  return scope;
}

Basis basis_named(const std::string& word) {
  const auto* const name = std::ranges::find(basis_names, word);
  if (name == basis_names.end()) throw std::logic_error("the ledger has an unknown basis: " + word);
  return static_cast<Basis>(name - basis_names.begin());
}

template <class Value>
std::optional<Value> value_if_given(const Json& entry, const char* key) {
  return entry.contains(key) ? std::optional(entry[key].get<Value>()) : std::nullopt;
}

}  // namespace

std::vector<LedgerEntry> read_ledger_entries(std::string_view json) {
  std::vector<LedgerEntry> entries;
  for (const Json& entry : Json::parse(std::string(json))) {
    entries.push_back({.id = entry.at("id"),
                       .source = entry.at("source"),
                       .statement = entry.at("statement"),
                       .is_extension = entry.value("extension", false),
                       .claims = entry.at("claims").get<Strings>(),
                       .against = value_if_given<Strings>(entry, "against"),
                       .convention = entry.value("convention", "plain"),
                       .cost_model = value_if_given<std::string>(entry, "cost_model"),
                       .assume = value_if_given<std::string>(entry, "assume"),
                       .scope = scope_from(entry.value("scope", Strings{})),
                       .basis = basis_named(entry.value("basis", "every input")),
                       .reached = value_if_given<std::string>(entry, "reached")});
  }
  return entries;
}

}  // namespace clipcount::analysis
