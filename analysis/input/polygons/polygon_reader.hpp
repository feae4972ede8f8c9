// Reads polygons with exact numbers, from WKT or GeoJSON. Repeats of a vertex in a row count once.
#pragma once

#include "input/input_file.hpp"
#include "input/segments/file_segment.hpp"
#include "problems/polygon_shape.hpp"

namespace clipcount::analysis {

inline constexpr std::size_t most_vertices = 1'000'000;  // of one geometry

struct PolygonsRead {
  std::vector<MultiPolygon> geometries;
  Strings notes;  // what was passed over
};

// Each throws BadInput, also for rings that do not bound an area. `what` opens the message.
PolygonsRead read_polygons(const InputFile& file);
// Hands each ring, holes too, to `take` as its vertices. It keeps none.
SegmentsRead read_rings(TextStream& text, const InputFile& file, const TakeSegment& take);
PolygonsRead parse_polygons(std::string_view text, const std::string& what);
Polygon<Rational> parse_one_ring(std::string_view text, const std::string& what);

}  // namespace clipcount::analysis
