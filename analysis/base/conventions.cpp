#include "base/conventions.hpp"

#include <algorithm>

#include "base/bad_input.hpp"

namespace clipcount::analysis {

const Convention& convention_named(std::string_view name) {
  if (const Convention* convention = find_convention(name)) return *convention;
  Strings names;
  for (const Convention& convention : conventions()) names.emplace_back(convention.name);
  throw BadInput("unknown convention {}; choose one of {}", in_quotes(name), joined(names, ", "));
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
