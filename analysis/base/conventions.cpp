#include "base/conventions.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <set>

#include "base/bad_input.hpp"
#include "base/cost_models.hpp"
#include "base/names.hpp"

namespace clipcount::analysis {
namespace {

// A column's name stands in claims, and beside the keys that JSON has for other things.
void require_free_name(std::string_view name, const Convention& convention) {
  const auto is_in_a_word = [](unsigned char each) { return std::isalnum(each) != 0 || each == '_'; };
  if (name.empty() || std::isalpha(static_cast<unsigned char>(name.front())) == 0 ||
      !std::ranges::all_of(name, is_in_a_word))
    throw BadInput("a column's name is a letter and then letters, digits or _, and not {}", in_quotes(name));
  Strings taken{"cost", "moved", "least_div", std::string(branch_misses_name)};
  for (const Convention::Column& column : convention.columns) taken.emplace_back(column.name);
  if (find_name(name, taken)) throw BadInput("the name {} is taken", name);
}

// The names point into `text`. A kind by itself is a column of that name.
Convention convention_from(std::string_view text) {
  Convention convention{text, {}};
  std::set<Kind> counted;
  for (const std::string& item : split(text, ",")) {
    const Strings sides = split(item, "=");
    if (sides.size() > 2) throw BadInput("{} is not NAME=KIND+KIND", in_quotes(item));
    const std::string_view name = trimmed(sides.front());
    require_free_name(name, convention);
    std::vector<Kind> kinds;
    for (const std::string& word : split(sides.back(), "+")) {
      const std::optional<Kind> kind = kind_named(trimmed(word));
      if (!kind)
        throw BadInput("{}", unknown_name_text("kind", trimmed(word), kind_names(),
                                               "the kinds are " + joined(kind_names(), ", ")));
      if (!counted.insert(*kind).second) throw BadInput("{} is counted twice", name_of(*kind));
      kinds.push_back(*kind);
    }
    if (const std::optional<Kind> kind = kind_named(name); kind && std::ranges::count(kinds, *kind) == 0)
      throw BadInput("a column that is called {} must count {}", name, name_of(*kind));
    convention.columns.push_back({text.substr(text.find(name), name.size()), kinds});
  }
  return convention;
}

// A Convention does not own its names, so these are kept for good.
const Convention& users_convention(std::string_view text) {
  static std::mutex mutex;
  static std::map<std::string, Convention> known;
  const std::scoped_lock lock(mutex);
  auto& [name, convention] = *known.try_emplace(std::string(text)).first;
  try {
    if (convention.columns.empty()) convention = convention_from(name);
  } catch (const BadInput& error) {
    throw error.at("convention " + in_quotes(text));
  }
  return convention;
}

}  // namespace

const Convention& convention_named(std::string_view name) {
  if (name.find_first_of("=,") != std::string_view::npos) return users_convention(name);
  return choice_among(conventions(), [](const Convention& each) { return each.name; }, name, "convention");
}

Rationals counts_in(const Convention& convention, const Tally& tally, std::size_t runs) {
  Rationals counts;
  for (const Convention::Column& column : convention.columns) counts.push_back(Rational(column.count(tally)) / runs);
  return counts;
}

std::vector<CountRange> ranges_in(const Convention& convention, const std::vector<Tally>& tallies) {
  std::vector<CountRange> ranges;
  for (const Convention::Column& column : convention.columns) {
    const auto [least, most] =
        std::ranges::minmax(tallies, {}, [&](const Tally& tally) { return column.count(tally); });
    ranges.push_back({column.count(least), column.count(most)});
  }
  return ranges;
}

}  // namespace clipcount::analysis
