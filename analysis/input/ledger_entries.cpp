#include "input/ledger_entries.hpp"

#include "base/bad_input.hpp"
#include "base/json_file.hpp"
#include "base/names.hpp"

namespace clipcount::analysis {
namespace {

Scope scope_from(const Strings& words) {
  Strings known(Scope::among_names.begin(), Scope::among_names.end());
  known.insert(known.end(), {"generic", "mean"});
  Scope scope;
  for (const std::string& word : words) {
    const std::size_t index = choice_among(known, word, "scope");
    if (index >= Scope::among_names.size()) {
      (known[index] == "generic" ? scope.generic : scope.mean) = true;
    } else if (std::exchange(scope.among, static_cast<Scope::Among>(index)) != Scope::Among::inputs) {
      throw BadInput("a scope can name only one kind of segment");
    }
  }
  return scope;
}

std::optional<std::string> text_under(const char* key, const Json& entry) {
  if (!entry.contains(key)) return std::nullopt;
  if (!entry[key].is_string()) throw BadInput("\"{}\" must be a string", key);
  return entry[key].get<std::string>();
}

// One string stands for a list of one.
std::optional<Strings> texts_under(const char* key, const Json& entry) {
  if (!entry.contains(key)) return std::nullopt;
  const Json list = entry[key].is_array() ? entry[key] : Json::array({entry[key]});
  if (!std::ranges::all_of(list, &Json::is_string)) throw BadInput("\"{}\" must be a list of strings", key);
  return list.get<Strings>();
}

LedgerEntry entry_from(const Json& entry, std::size_t number, const std::string& convention) {
  if (!entry.is_object()) throw BadInput(R"(it must be an object, such as {{"claims": ["div(nln) <= 2"]}})");
  const Strings keys{"id",         "source",     "statement", "extension", "claims", "against",
                     "convention", "cost_model", "assume",    "scope",     "basis",  "reached"};
  for (const auto& [key, value] : entry.items()) {
    if (std::ranges::count(keys, key) == 0)
      throw BadInput("{}", unknown_name_text("key", key, keys, "the keys are " + joined(keys, ", ")));
  }
  const Strings claims = texts_under("claims", entry).value_or(Strings());
  if (claims.empty()) throw BadInput(R"(it needs "claims", such as ["div(nln) <= 2"])");
  if (entry.contains("extension") && !entry["extension"].is_boolean())
    throw BadInput("\"extension\" must be true or false");
  if (entry.contains("cost_model") && entry.contains("assume"))
    throw BadInput(R"(give either "cost_model" or "assume")");
  if (texts_under("against", entry) == Strings()) throw BadInput("\"against\" names no algorithm");
  const Strings bases(basis_names.begin(), basis_names.end() - 1);  // a search is never read from a file
  return {.id = text_under("id", entry).value_or(fmt::format("claim-{}", number)),
          .source = text_under("source", entry).value_or(""),
          .statement = text_under("statement", entry).value_or(listed(claims)),
          .is_extension = entry.value("extension", false),
          .claims = claims,
          .against = texts_under("against", entry),
          .convention = text_under("convention", entry).value_or(convention),
          .cost_model = text_under("cost_model", entry),
          .assume = text_under("assume", entry),
          .scope = scope_from(texts_under("scope", entry).value_or(Strings())),
          .basis = static_cast<Basis>(choice_among(bases, text_under("basis", entry).value_or(bases.front()), "basis")),
          .reached = text_under("reached", entry)};
}

std::vector<LedgerEntry> entries_in(const Json& list, const std::string& convention) {
  if (!list.is_array() || list.empty())
    throw BadInput(R"(it must be a list of entries, such as [{{"claims": ["div(nln) <= 2"]}}])");
  std::vector<LedgerEntry> entries;
  for (const Json& item : list) {
    try {
      const LedgerEntry entry = entry_from(item, entries.size() + 1, convention);
      if (std::ranges::count(entries, entry.id, &LedgerEntry::id) > 0)
        throw BadInput("the id {} is given twice", in_quotes(entry.id));
      entries.push_back(entry);
    } catch (const BadInput& error) {
      throw error.at(fmt::format("entry {}", entries.size() + 1));
    }
  }
  return entries;
}

}  // namespace

std::vector<LedgerEntry> ledger_entries_in(std::string_view json) { return entries_in(Json::parse(json), "plain"); }

std::vector<LedgerEntry> read_ledger_entries(const FilePath& file, const std::string& convention) {
  constexpr std::size_t largest_file = 1 << 20;
  try {
    return entries_in(read_json_file(file, largest_file), convention);
  } catch (const BadInput& error) {
    throw error.at(file.string());
  }
}

}  // namespace clipcount::analysis
