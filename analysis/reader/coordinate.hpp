// One number of a file, in the forms that the classifier tries in turn.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "exact/rational.hpp"

namespace clipcount::analysis {

struct Coordinate {
  static constexpr std::size_t most_short_digits = 15;  // any integer of this length is a double
  static constexpr std::size_t not_short = most_short_digits + 1;

  std::string_view text;  // as parse_rational reads it
  double nearest = 0;     // within one rounding of it; NaN if it is too large or too small to filter with

  // A short decimal is exactly digits / 10^places.
  std::int64_t digits = 0;
  std::size_t places = not_short;
};

inline constexpr auto powers_of_ten = [] {
  std::array<std::int64_t, Coordinate::not_short> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 10 * powers[i - 1];
  return powers;
}();

// Nothing unless the text is an everyday decimal. The exact parser then decides, and enforces the limits.
std::optional<Coordinate> everyday_coordinate(std::string_view text);

// The nearest double, or NaN as in Coordinate.
double filterable(const Rational& number);

}  // namespace clipcount::analysis
