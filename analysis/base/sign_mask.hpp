#pragma once

namespace clipcount::analysis {

// A set of signs.
using SignMask = unsigned;
inline constexpr SignMask negative = 1;
inline constexpr SignMask zero = 2;
inline constexpr SignMask positive = 4;
inline constexpr SignMask any_sign = 7;

// The signs of the negated values.
constexpr SignMask mirrored(SignMask signs) {
  return (signs & zero) | ((signs & negative) != 0 ? positive : 0) | ((signs & positive) != 0 ? negative : 0);
}

constexpr SignMask signs_of_product(SignMask a, SignMask b) {
  return ((a & positive) != 0 ? b : 0) | ((a & negative) != 0 ? mirrored(b) : 0) |
         ((a & zero) != 0 && b != 0 ? zero : 0);
}

constexpr SignMask signs_of_square(SignMask signs) { return (signs & zero) | ((signs & ~zero) != 0 ? positive : 0); }

constexpr SignMask mask_of(int sign) { return 1U << static_cast<unsigned>(sign + 1); }

}  // namespace clipcount::analysis
