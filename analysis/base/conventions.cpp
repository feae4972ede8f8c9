#include "base/conventions.hpp"

#include <algorithm>

#include "base/names.hpp"

namespace clipcount::analysis {

const Convention& convention_named(std::string_view name) {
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
