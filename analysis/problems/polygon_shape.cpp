#include "problems/polygon_shape.hpp"

#include <algorithm>
#include <clipcount/core/detail/edge_contacts.hpp>
#include <span>

namespace clipcount::analysis {

namespace {

// In pairs, since each crossing brings a denominator of its own, and a running sum would carry them all.
Rational sum_in_pairs(std::span<const Rational> terms) {
  if (terms.size() <= 1) return terms.empty() ? Rational() : terms.front();
  return sum_in_pairs(terms.first(terms.size() / 2)) + sum_in_pairs(terms.subspan(terms.size() / 2));
}

// Halfway between the first two crossings of a level just above the lowest vertices.
Point<Rational> point_inside(const Polygon<Rational>& ring) {
  const Rational lowest = std::ranges::min_element(ring, {}, &Point<Rational>::y)->y;
  Rational level = std::ranges::max_element(ring, {}, &Point<Rational>::y)->y;
  for (const Point<Rational>& vertex : ring) {
    if (vertex.y > lowest) level = std::min(level, vertex.y);
  }
  level = (lowest + level) / 2;
  Rationals crossings;
  for (const auto& [start, step] : detail::edges_of(ring)) {
    if ((start.y < level) != (start.y + step.y < level))
      crossings.push_back(start.x + (step.x * (level - start.y) / step.y));
  }
  std::ranges::sort(crossings);
  return {(crossings.at(0) + crossings.at(1)) / 2, level};
}

}  // namespace

bool is_convex(const Polygon<Rational>& polygon) {
  const auto edges = detail::edges_of(detail::counterclockwise(polygon));
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (detail::cross(edges[i].step, edges[(i + 1) % edges.size()].step) < 0) return false;
  }
  return true;
}

Polygon<Rational> border_of(const Rationals& window) {
  return {{window[0], window[1]}, {window[2], window[1]}, {window[2], window[3]}, {window[0], window[3]}};
}

Rational signed_area_of(const Polygon<Rational>& ring) {
  Rationals terms;
  for (std::size_t i = 0; i < ring.size(); ++i) terms.push_back(detail::cross(ring[i], ring[(i + 1) % ring.size()]));
  return sum_in_pairs(terms) / 2;
}

Rational area_of(const MultiPolygon& parts) {
  Rationals areas;
  for (const auto& [shell, holes] : parts) {
    areas.push_back(abs(signed_area_of(shell)));
    for (const Polygon<Rational>& hole : holes) areas.push_back(-abs(signed_area_of(hole)));
  }
  return sum_in_pairs(areas);
}

MultiPolygon with_holes(const Pieces<Rational>& shells, const Pieces<Rational>& holes) {
  MultiPolygon parts;
  for (const Polygon<Rational>& shell : shells) parts.push_back({shell});
  if (parts.empty() || holes.empty()) return parts;

  // The shell with the most vertices is never searched: it gets the holes that no other has.
  PolygonWithHoles& largest =
      *std::ranges::max_element(parts, {}, [](const PolygonWithHoles& part) { return part.shell.size(); });
  std::vector<std::pair<PolygonWithHoles*, std::vector<detail::Edge<Rational>>>> others;
  for (PolygonWithHoles& part : parts) {
    if (&part != &largest) others.emplace_back(&part, detail::edges_of(part.shell));
  }
  for (const Polygon<Rational>& hole : holes) {
    const Point<Rational> inside = others.empty() ? Point<Rational>{} : point_inside(hole);
    const auto owner =
        std::ranges::find_if(others, [&](const auto& other) { return detail::encloses(other.second, inside); });
    (owner == others.end() ? largest : *owner->first).holes.push_back(hole);
  }
  std::erase_if(parts, [](const PolygonWithHoles& part) { return !part.holes.empty() && area_of({part}) == 0; });
  return parts;
}

}  // namespace clipcount::analysis
