// Replaces a segment's ends by the points P1 + t (dx, dy) at t0 and t1.
#pragma once

#include <clipcount/core/geometry.hpp>

namespace clipcount::detail {

template <class Num>
void move_both_ends(Segment<Num>& segment, const Num& t0, const Num& t1, const Num& dx, const Num& dy) {
  auto& [x1, y1, x2, y2] = segment;
  x2 = x1 + dx * t1;
  y2 = y1 + dy * t1;
  x1 = x1 + dx * t0;
  y1 = y1 + dy * t0;
}

// Leaves an end alone if its parameter is still 0 or 1.
template <class Num>
inline void move_cut_ends(Segment<Num>& segment, const Num& t0, const Num& t1, const Num& dx, const Num& dy) {
  auto& [x1, y1, x2, y2] = segment;
  if (t1 < Num(1)) {
    x2 = x1 + t1 * dx;
    y2 = y1 + t1 * dy;
  }
  if (t0 > Num(0)) {
    x1 = x1 + t0 * dx;
    y1 = y1 + t0 * dy;
  }
}

}  // namespace clipcount::detail
