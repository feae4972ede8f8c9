// One algorithm's counts on one case, and on the case's images under symmetry.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <compare>
#include <optional>
#include <vector>

#include "cases/cases.hpp"

namespace clipcount::analysis {

struct CountSpread {
  std::int64_t low = 0;  // within the case itself; low < high if the algorithm branches inside it
  std::int64_t high = 0;
  std::int64_t min = 0;  // over the 8 images
  std::int64_t max = 0;
  std::optional<std::int64_t> total;  // of the 8 images; none if the count varies inside one

  [[nodiscard]] std::optional<Rational> mean() const {
    return total ? std::optional(Rational(*total, symmetry_count)) : std::nullopt;
  }
  friend auto operator<=>(const CountSpread&, const CountSpread&) = default;
};

// One spread for each of the convention's columns. `tallies` are by case id.
std::vector<CountSpread> spreads_of(const Case& item, const std::vector<std::vector<Tally>>& tallies,
                                    const Convention& convention);

}  // namespace clipcount::analysis
