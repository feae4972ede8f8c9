// An outcode has one bit for each boundary that a point lies strictly beyond.
#pragma once

#include <clipcount/core/geometry.hpp>
#include <clipcount/core/scalar.hpp>
#include <functional>

namespace clipcount::detail {

inline constexpr int left_bit = 1;
inline constexpr int right_bit = 2;
inline constexpr int bottom_bit = 4;
inline constexpr int top_bit = 8;

// Listings that keep the code in a set join the row to the column by union; Bui and Skala add it.
template <class Join = std::bit_or<>, class Num>
void encode(const Num& x, const Num& y, const Window<Num>& window, Code<Num>& code) {
  code = 0;
  if (x < window.xmin) {
    code = left_bit;
  } else if (x > window.xmax) {
    code = right_bit;
  }
  if (y < window.ymin) {
    code = Join{}(code, Code<Num>(bottom_bit));
  } else if (y > window.ymax) {
    code = Join{}(code, Code<Num>(top_bit));
  }
}

}  // namespace clipcount::detail
