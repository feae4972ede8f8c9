// Tallies, summed into the columns of a convention.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <string_view>

#include "base/number_text.hpp"

namespace clipcount::analysis {

// One of the papers', or the user's own columns, such as "cmp=compare+code_test,muldiv=mul+div". That text is then its
// name. Throws BadInput.
const Convention& convention_named(std::string_view name);

// One count for each column. If the tally is the sum of several runs, their mean.
Rationals counts_in(const Convention& convention, const Tally& tally, std::size_t runs = 1);

struct CountRange {
  std::int64_t low = 0;
  std::int64_t high = 0;

  friend auto operator<=>(const CountRange&, const CountRange&) = default;
};

// Each column's least and greatest count among the tallies, of which there is at least one.
std::vector<CountRange> ranges_in(const Convention& convention, const std::vector<Tally>& tallies);

}  // namespace clipcount::analysis
