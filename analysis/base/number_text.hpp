// How exact numbers are read and written.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/rational.hpp"
#include "base/text.hpp"

namespace clipcount::analysis {

// Wide enough for any double in scientific notation, and small enough that no number is slow to work with.
inline constexpr std::size_t most_digits = 400;
inline constexpr int largest_exponent = 400;

// Reads `0.1`, `1/3` or `-2e3` exactly. Throws BadInput.
Rational parse_rational(std::string_view text);

// A typed list of as many numbers as `names` has, such as x1, y1, x2 and y2. `what` opens an error message.
Rationals parse_rationals(std::string_view text, std::string_view what, const Strings& names);

// "-1/3", as parse_rational reads it back.
Strings exact_texts(const Rationals& numbers);

// Comma-separated and exact, as a user would type them: fractions, but 3e-9 or 1.00001 where that is much shorter.
// A double that would take a line of digits is written in hexadecimal, as 0x1.8p+900.
std::string list_text(const Rationals& numbers);

// The same, but any number that is still too long to read is rounded, and marked "about".
std::string readable_text(const Rationals& numbers);

// A decimal if that is exact within six places, otherwise a fraction.
std::string short_text(const Rational& number);

// A decimal if any is exact, otherwise a fraction.
std::string decimal_text(const Rational& number);

// Rounded to that many places, halves away from zero.
Rational rounded(const Rational& number, unsigned places);
std::string fixed_text(const Rational& number, unsigned places);

}  // namespace clipcount::analysis
