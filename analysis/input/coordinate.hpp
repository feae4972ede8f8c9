// One number of a file, in the forms that the classifier tries in turn.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/number_text.hpp"

namespace clipcount::analysis {

struct Coordinate {
  static constexpr std::size_t most_short_digits = 15;  // any integer of this length is a double
  static constexpr std::size_t not_short = most_short_digits + 1;

  std::string_view text;  // as parse_rational reads it, unless it is a short decimal
  double nearest = 0;     // within one rounding of it; NaN if it is too large or too small to filter with

  // A short decimal is exactly digits / 10^places.
  std::int64_t digits = 0;
  std::size_t places = not_short;

  [[nodiscard]] Rational exact() const;
  [[nodiscard]] bool equals(const Coordinate& other) const;
};

inline constexpr auto powers_of_ten = [] {
  std::array<std::int64_t, Coordinate::not_short> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 10 * powers[i - 1];
  return powers;
}();

// Reads a short decimal at `at` and returns where it ends, or null. from_chars would not give the exact digits.
inline const char* scan_short_decimal(const char* at, const char* end, char mark, Coordinate& coordinate) {
  if (at == end) return nullptr;
  const std::int64_t minus = *at == '-' ? 1 : 0;
  at += minus;
  std::uint64_t digits = 0;
  const auto take_digits = [&] {
    const char* const start = at;
    for (; at != end && *at >= '0' && *at <= '9'; ++at) digits = (10 * digits) + static_cast<unsigned>(*at - '0');
    return static_cast<std::size_t>(at - start);
  };
  const std::size_t whole = take_digits();
  const bool has_mark = at != end && *at == mark;
  at += has_mark ? 1 : 0;
  const std::size_t places = has_mark ? take_digits() : 0;
  if (whole == 0 || whole + places > Coordinate::most_short_digits) return nullptr;
  coordinate.digits = static_cast<std::int64_t>(digits) * (1 - (2 * minus));
  coordinate.places = places;
  coordinate.nearest = static_cast<double>(coordinate.digits) / static_cast<double>(powers_of_ten[places]);
  return at;
}

// Nothing unless the text is an everyday decimal. The exact parser then decides, and enforces the limits.
std::optional<Coordinate> everyday_coordinate(std::string_view text);

// Any number that parse_rational reads, or one with a Unicode minus. It may point into `text`. Throws BadInput.
Coordinate coordinate_in(std::string& text);

// The nearest double, or NaN as in Coordinate.
double filterable(const Rational& number);

}  // namespace clipcount::analysis
