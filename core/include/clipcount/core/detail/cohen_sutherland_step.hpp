// The loop body that the forms of Cohen-Sutherland share.
#pragma once

#include <clipcount/core/detail/outcode.hpp>

namespace clipcount::detail {

// Exact arithmetic needs at most four moves. Rounding can push an end to and fro around a corner for ever, so after
// this many the segment is returned as it stands.
inline constexpr int most_moves = 8;

// Nicholl, Lee and Nicholl count the while form's condition as two comparisons on every pass. It would be three, but
// they take one off to allow for compilers that short-circuit the `or`.
template <class Outcode>
bool either_outside(const Outcode& code1, const Outcode& code2) {
  const bool first = code1 != 0;
  const bool second = code2 != 0;
  return first || second;
}

// Moves the end whose code is `outside` to the first boundary that it lies beyond, and codes it again.
template <class Join, class Num>
void move_to_boundary(const Code<Num>& outside, Segment<Num>& segment, const Window<Num>& window, Code<Num>& code1,
                      Code<Num>& code2) {
  auto& [x1, y1, x2, y2] = segment;
  Num x{};
  Num y{};
  if ((outside & left_bit) != 0) {
    y = y1 + (y2 - y1) * (window.xmin - x1) / (x2 - x1);
    x = window.xmin;
  } else if ((outside & right_bit) != 0) {
    y = y1 + (y2 - y1) * (window.xmax - x1) / (x2 - x1);
    x = window.xmax;
  } else if ((outside & bottom_bit) != 0) {
    x = x1 + (x2 - x1) * (window.ymin - y1) / (y2 - y1);
    y = window.ymin;
  } else if ((outside & top_bit) != 0) {
    x = x1 + (x2 - x1) * (window.ymax - y1) / (y2 - y1);
    y = window.ymax;
  }
  if (outside == code1) {
    x1 = x;
    y1 = y;
    encode<Join>(x, y, window, code1);
  } else {
    x2 = x;
    y2 = y;
    encode<Join>(x, y, window, code2);
  }
}

}  // namespace clipcount::detail
