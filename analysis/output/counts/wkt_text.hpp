// Writes polygons as Well-Known Text.
#pragma once

#include <string>

#include "base/number_text.hpp"
#include "problems/polygon_shape.hpp"

namespace clipcount::analysis {

// POLYGON, MULTIPOLYGON or POLYGON EMPTY. The numbers are exact, so some may be fractions.
std::string wkt_of(const MultiPolygon& parts, std::string (*number_text)(const Rational&) = short_text);

// For a table's cell: in decimals where they are exact, or only the sizes if it would fill lines.
std::string readable_wkt_of(const MultiPolygon& parts);

}  // namespace clipcount::analysis
