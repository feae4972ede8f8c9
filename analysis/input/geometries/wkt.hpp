// Parses one geometry of Well-Known Text, of any length.
#pragma once

#include "input/geometries/geometry_sink.hpp"

namespace clipcount::analysis {

// Whether the text starts as a geometry does, such as LINESTRING (1 2, and not as a title such as "Polygon (a test)".
bool opens_as_wkt(std::string_view text);

// Reads up to the geometry's last parenthesis. Each member of a collection is a geometry of its own. Throws BadInput.
void read_wkt(TextStream& text, GeometrySink& sink);

}  // namespace clipcount::analysis
