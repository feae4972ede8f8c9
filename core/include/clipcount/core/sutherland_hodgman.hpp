// Sutherland-Hodgman: cut the polygon by the line of each window edge in turn.
// Requires a convex window. Needs + - * / and comparisons.
//
// The result is one ring. Where a concave subject falls into pieces, edges along the window's border join them, once in
// each direction. A subject that only touches the window may leave a ring without area. Rounding can put a cut just
// outside the window.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/edge_contacts.hpp>
#include <clipcount/core/scalar.hpp>

namespace clipcount {

inline constexpr About about_sutherland_hodgman{
    .name = "sutherland-hodgman",
    .problem = Problem::convex_window,
    .source = "Textbook chapter on two-dimensional viewing and clipping, section 5.4",
    .follows_source = true,
    .departures =
        "The chapter gives steps, not code. Finding the window's orientation is counted. A vertex on an "
        "edge's line is kept and causes no intersection. Each vertex's side is found once for each edge, "
        "and gives the intersection's parameter.",
    .printed_name = "Sutherland-Hodgman, any convex window",
    .publication = "sutherland1974",
};

namespace detail {

template <class Num>
Polygon<Num> part_left_of(const Edge<Num>& edge, const Polygon<Num>& polygon) {
  std::vector<Num> sides;
  for (const Point<Num>& vertex : polygon) sides.push_back(cross(edge.step, step_between(edge.start, vertex)));
  Polygon<Num> part;
  for (std::size_t i = 0, previous = polygon.size() - 1; i < polygon.size(); previous = i++) {
    const bool inside = sides[i] >= Num(0);
    if (inside ? sides[previous] < Num(0) && sides[i] > Num(0) : sides[previous] > Num(0)) {
      const Num t = sides[previous] / (sides[previous] - sides[i]);
      part.push_back(advanced(polygon[previous], t, step_between(polygon[previous], polygon[i])));
    }
    if (inside) part.push_back(polygon[i]);
  }
  return part;
}

}  // namespace detail

// Empty if fewer than three vertices are left.
template <Scalar Num>
Polygon<Num> sutherland_hodgman(Polygon<Num> subject, const Polygon<Num>& window) {
  for (const detail::Edge<Num>& edge : detail::edges_of(detail::counterclockwise(window))) {
    subject = detail::part_left_of(edge, subject);
    if (subject.size() < 3) return {};
  }
  return subject;
}

}  // namespace clipcount
