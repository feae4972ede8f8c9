#include "output/counts/wkt_text.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {

std::string wkt_of(const MultiPolygon& parts, std::string (*number_text)(const Rational&)) {
  const auto ring_text = [&](const Polygon<Rational>& ring) {
    Strings vertices;
    for (const auto& [x, y] : ring) vertices.push_back(number_text(x) + " " + number_text(y));
    return "(" + joined(vertices, ", ") + ", " + vertices.front() + ")";
  };
  Strings polygons;
  for (const auto& [shell, holes] : parts) {
    Strings rings{ring_text(shell)};
    for (const Polygon<Rational>& hole : holes) rings.push_back(ring_text(hole));
    polygons.push_back("(" + joined(rings, ", ") + ")");
  }
  if (polygons.size() > 1) return "MULTIPOLYGON (" + joined(polygons, ", ") + ")";
  return "POLYGON " + (polygons.empty() ? "EMPTY" : polygons.front());
}

std::string readable_wkt_of(const MultiPolygon& parts) {
  constexpr std::size_t most_shown = 16;
  std::size_t vertices = 0, hole_count = 0;
  for (const auto& [shell, holes] : parts) {
    vertices += shell.size();
    hole_count += holes.size();
    for (const Polygon<Rational>& hole : holes) vertices += hole.size();
  }
  if (vertices <= most_shown) return wkt_of(parts, decimal_text);
  return fmt::format("{}{}, {} vertices", counted_noun(parts.size(), "polygon"),
                     hole_count == 0 ? "" : ", " + counted_noun(hole_count, "hole"), vertices);
}

}  // namespace clipcount::analysis
