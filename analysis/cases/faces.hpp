// For a fixed P1, the generic cases are convex polygons in P2's plane.
#pragma once

#include <clipcount/core/polygon.hpp>
#include <vector>

#include "cases/arrangement.hpp"
#include "cases/cases.hpp"

namespace clipcount::analysis {

struct Face {
  Polygon<Rational> vertices;  // counterclockwise
  const Case* item = nullptr;
};

// The faces within `box` (xmin, ymin, xmax, ymax), for the default window. Neighbours share whole edges.
std::vector<Face> faces_for(const Point<Rational>& p1, const Rationals& box);

}  // namespace clipcount::analysis
