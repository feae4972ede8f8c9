// One pass of Sutherland and Hodgman's method: the part of a polygon that is inside one side of a window or volume.
#pragma once

#include <cstddef>
#include <vector>

namespace clipcount::detail {

// `is_inside` is asked once about each vertex. `cut(from, to)` gives the point at which an edge crosses the side.
template <class Vertex, class IsInside, class Cut>
auto cut_by_side(const std::vector<Vertex>& polygon, IsInside is_inside, Cut cut) {
  std::vector<Vertex> part;
  if (polygon.empty()) return part;
  part.reserve(polygon.size() + 1);
  const std::size_t last = polygon.size() - 1;
  const bool is_last_inside = is_inside(polygon[last]);
  bool was_inside = is_last_inside;
  for (std::size_t i = 0, previous = last; i <= last; previous = i++) {
    const bool inside = i == last ? is_last_inside : is_inside(polygon[i]);
    if (inside != was_inside) part.push_back(cut(polygon[previous], polygon[i]));
    if (inside) part.push_back(polygon[i]);
    was_inside = inside;
  }
  return part;
}

}  // namespace clipcount::detail
