#pragma once

#include <clipcount/core/geometry.hpp>

namespace clipcount::detail {

// Whether both ends are beyond the left, else the right, bottom or top boundary. It stops as soon as it knows.
template <class Num>
bool on_same_outer_side(const Segment<Num>& segment, const Window<Num>& window) {
  const auto& [x1, y1, x2, y2] = segment;
  const auto& [xmin, ymin, xmax, ymax] = window;
  return (x1 < xmin && x2 < xmin) || (x1 > xmax && x2 > xmax) || (y1 < ymin && y2 < ymin) || (y1 > ymax && y2 > ymax);
}

}  // namespace clipcount::detail
