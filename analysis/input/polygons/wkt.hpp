// Polygons as Well-Known Text, with exact numbers.
#pragma once

#include <string>
#include <string_view>

#include "base/polygon_shape.hpp"

namespace clipcount::analysis {

inline constexpr std::size_t most_vertices = 500;

// One simple ring without holes. Repeats of a vertex in a row count once. Throws BadInput, opening with `what`.
Polygon<Rational> parse_polygon(std::string_view text, std::string_view what);

// POLYGON, MULTIPOLYGON or POLYGON EMPTY. A number that has no finite decimal is written as a fraction.
std::string wkt_of(const Pieces<Rational>& pieces);

}  // namespace clipcount::analysis
