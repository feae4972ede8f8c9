#pragma once

namespace clipcount::analysis {

// A set of signs.
using SignMask = unsigned;
inline constexpr SignMask negative = 1;
inline constexpr SignMask zero = 2;
inline constexpr SignMask positive = 4;
inline constexpr SignMask any_sign = 7;

constexpr SignMask mask_of(int sign) { return 1U << static_cast<unsigned>(sign + 1); }

}  // namespace clipcount::analysis
