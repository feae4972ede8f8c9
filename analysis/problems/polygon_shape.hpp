// Exact facts about polygons.
#pragma once

#include <clipcount/core/polygon.hpp>

#include "base/rational.hpp"

namespace clipcount::analysis {

template <class Num>
using Pieces = std::vector<Polygon<Num>>;

struct PolygonWithHoles {
  Polygon<Rational> shell;
  Pieces<Rational> holes{};
};

using MultiPolygon = std::vector<PolygonWithHoles>;

// For a simple polygon.
bool is_convex(const Polygon<Rational>& polygon);

Polygon<Rational> border_of(const Rationals& window);

Rational signed_area_of(const Polygon<Rational>& ring);  // positive if it runs counterclockwise
Rational area_of(const MultiPolygon& parts);

// Gives each hole to the shell that it lies in. The shells do not overlap. One that its holes fill is dropped.
MultiPolygon with_holes(const Pieces<Rational>& shells, const Pieces<Rational>& holes);

}  // namespace clipcount::analysis
