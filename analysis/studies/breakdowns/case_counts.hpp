// One algorithm's counts on one case, and on the case's images under symmetry.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <compare>
#include <optional>
#include <vector>

#include "base/conventions.hpp"
#include "cases/cases.hpp"

namespace clipcount::analysis {

struct CountSpread {
  CountRange in_case;  // more than one count if the algorithm branches inside the case
  CountRange over_images;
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
