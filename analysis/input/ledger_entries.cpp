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
    } else if (word == "trivial rejects") {
      scope.among = Scope::Among::trivial_rejects;
    } else if (word == "inside") {
      scope.among = Scope::Among::inside_segments;
    } else {
      throw std::logic_error("the ledger has an unknown scope: " + word);
    }
  }
  return scope;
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
                       .in_most_cases = entry.value("most", false),
                       .reached = value_if_given<std::string>(entry, "reached")});
  }
  return entries;
}

}  // namespace clipcount::analysis
