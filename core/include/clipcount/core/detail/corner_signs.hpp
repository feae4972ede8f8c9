// Skala's method: the sides of the line on which the four corners lie name the two edges that it crosses.
// Corners 0 to 3 run counterclockwise from the bottom left, and edge k joins corner k to the next.
#pragma once

#include <array>
#include <clipcount/core/detail/outcode.hpp>
#include <cstddef>

namespace clipcount::detail {

// The line's equation a x + b y + c at each corner.
template <class Num>
using CornerValues = std::array<Num, 4>;

// Bit k is set if `test` holds between corner k's value and 0.
template <class Num, class Test>
int corner_bits(const CornerValues<Num>& values, Test test) {
  Code<Num> bits{};
  bits = 0;
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (test(values[k], Num(0))) bits |= 1 << k;
  }
  return case_of(bits);
}

// `classify` turns the corners' values into their bits.
template <class Num, class Classify>
bool clip_by_corner_signs(Segment<Num>& segment, const Window<Num>& window, Classify classify) {
  auto& [x1, y1, x2, y2] = segment;
  Code<Num> code1{};
  Code<Num> code2{};
  encode(x1, y1, window, code1);
  encode(x2, y2, window, code2);
  if ((code1 | code2) == 0) return true;
  if ((code1 & code2) != 0) return false;

  Num a{}, b{}, c{};
  a = y1 - y2;
  b = x2 - x1;
  c = x1 * y2 - x2 * y1;
  const auto at = [&](const Num& x, const Num& y) -> Num { return a * x + b * y + c; };
  const auto& [left, bottom, right, top] = window;
  const int bits = classify(CornerValues<Num>{at(left, bottom), at(right, bottom), at(right, top), at(left, top)});
  if (bits == 0 || bits == 15) return false;

  // Each edge by its outcode bit. No line gives 5 or 10.
  constexpr std::array<std::array<int, 2>, 8> crossed{{{},
                                                       {bottom_bit, left_bit},
                                                       {bottom_bit, right_bit},
                                                       {right_bit, left_bit},
                                                       {right_bit, top_bit},
                                                       {},
                                                       {bottom_bit, top_bit},
                                                       {top_bit, left_bit}}};
  const auto [first, second] = crossed[static_cast<std::size_t>(bits < 8 ? bits : 15 - bits)];
  const auto move_to = [&](int edge, Num& x, Num& y) {
    if (edge == left_bit || edge == right_bit) {
      x = edge == left_bit ? window.xmin : window.xmax;
      y = -(a * x + c) / b;
    } else {
      y = edge == bottom_bit ? window.ymin : window.ymax;
      x = -(b * y + c) / a;
    }
  };
  if (code1 == 0) {
    move_to((code2 & first) != 0 ? first : second, x2, y2);
  } else if (code2 == 0) {
    move_to((code1 & first) != 0 ? first : second, x1, y1);
  } else {
    move_to(first, x1, y1);
    move_to(second, x2, y2);
  }
  return true;
}

}  // namespace clipcount::detail
