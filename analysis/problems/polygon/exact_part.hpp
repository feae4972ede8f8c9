// The part of a polygon that is inside a box or a viewing volume, as one ring. It may run to and fro along the border.
#pragma once

#include <vector>

#include "problems/regions/upright.hpp"

namespace clipcount::analysis {

// The ring lists the coordinates of one vertex after another. With a margin, each clearance may fall to minus that.
template <class Num>
std::vector<Num> part_of_polygon(const UprightRegion& region, std::vector<Num> ring, const Num* bounds,
                                 const Num& margin = Num(0)) {
  const std::size_t axes = region.axes.size();
  std::vector<Num> part;
  for (const UprightRegion::Boundary& boundary : region.boundaries) {
    if (ring.empty()) break;
    part.clear();
    part.reserve(ring.size() + (2 * axes));
    const Num* from = &ring[ring.size() - axes];
    Num before = region.clearance(boundary, from, bounds) + margin;
    for (const Num* to = ring.data(); to != ring.data() + ring.size(); from = to, to += axes) {
      const Num after = region.clearance(boundary, to, bounds) + margin;
      const bool is_outside = after < Num(0);
      if (is_outside != (before < Num(0))) {
        const Num t = before / (before - after);
        for (std::size_t axis = 0; axis < axes; ++axis) part.push_back(from[axis] + (t * (to[axis] - from[axis])));
      }
      if (!is_outside) part.insert(part.end(), to, to + axes);
      before = after;
    }
    ring.swap(part);
  }
  return ring;
}

}  // namespace clipcount::analysis
