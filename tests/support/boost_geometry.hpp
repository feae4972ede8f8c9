// Boost.Geometry as an independent judge. It is slow to compile, so it stays behind this header.
#pragma once

#include <clipcount/core/polygon.hpp>

namespace clipcount::analysis::testing {

// Each part is its shell and then its holes.
using PlainMultiPolygon = std::vector<std::vector<Polygon<double>>>;

double boost_intersection_area(const PlainMultiPolygon& first, const PlainMultiPolygon& second);

// Holes may cut a part in two, which clipcount allows.
bool boost_is_valid(const PlainMultiPolygon& parts);

}  // namespace clipcount::analysis::testing
