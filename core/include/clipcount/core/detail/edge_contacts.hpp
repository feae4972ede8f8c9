// Where the borders of two polygons meet. An edge owns its first vertex and not its last, so each point is found once.
#pragma once

#include <array>
#include <clipcount/core/polygon.hpp>
#include <optional>

namespace clipcount::detail {

template <class Num>
struct Edge {
  Point<Num> start;
  Point<Num> step;
};

template <class Num>
std::vector<Edge<Num>> edges_of(const Polygon<Num>& polygon) {
  std::vector<Edge<Num>> edges;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    edges.push_back({polygon[i], step_between(polygon[i], polygon[(i + 1) % polygon.size()])});
  }
  return edges;
}

// Calls found(t, u) where a.start + t a.step = b.start + u b.step with t and u in [0, 1). Edges that overlap meet at
// whichever of their first vertices lies on the other.
template <class Num, class Found>
void for_each_contact(const Edge<Num>& a, const Edge<Num>& b, Found found) {
  const Num zero(0);
  const Point<Num> apart = step_between(a.start, b.start);
  const Num scale = cross(a.step, b.step);
  const Num scaled_u = cross(apart, a.step);
  if (scale != zero) {
    const bool positive = scale > zero;
    const auto on_edge = [&](const Num& part) {
      return positive ? zero <= part && part < scale : scale < part && part <= zero;
    };
    if (!on_edge(scaled_u)) return;
    const Num scaled_t = cross(apart, b.step);
    if (on_edge(scaled_t)) found(scaled_t / scale, scaled_u / scale);
  } else if (scaled_u == zero) {
    const Num t = dot(apart, a.step) / dot(a.step, a.step);
    const Num u = -dot(apart, b.step) / dot(b.step, b.step);
    if (zero <= t && t < Num(1)) found(t, zero);
    if (zero < u && u < Num(1)) found(zero, u);
  }
}

// For a point that is not on the border: a ray to the right crosses an odd number of edges.
template <class Num>
bool encloses(const std::vector<Edge<Num>>& edges, const Point<Num>& point) {
  bool inside = false;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const bool starts_above = edges[i].start.y > point.y;
    if (starts_above == (edges[(i + 1) % edges.size()].start.y > point.y)) continue;
    if (starts_above == (cross(edges[i].step, step_between(edges[i].start, point)) < Num(0))) inside = !inside;
  }
  return inside;
}

}  // namespace clipcount::detail
