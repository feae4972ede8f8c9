// Sutherland-Hodgman for a rectangle: cut the polygon by the left, right, bottom and top sides in turn.
// Needs + - * / and comparisons. The result runs the same way round as the subject.
//
// The result is one ring. Where a concave subject falls into pieces, edges along the window's border join them, once in
// each direction. A subject that only touches the window leaves a ring without area. Rounding can put a cut just
// outside the window, and can give a triangle more than seven vertices.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/polygon_cut.hpp>
#include <clipcount/core/polygon.hpp>
#include <clipcount/core/scalar.hpp>

namespace clipcount {

inline constexpr About about_sutherland_hodgman_rectangle{
    .name = "sutherland-hodgman-rectangle",
    .problem = Problem::polygon_rectangle,
    .source = "Textbook chapter on two-dimensional viewing and clipping, section 5.4",
    .follows_source = true,
    .departures =
        "The chapter gives steps, not code. Each vertex is compared once with each side, and one on the side is "
        "inside. A cut takes one coordinate from the side and computes the other. List work is not counted.",
    .printed_name = "Sutherland-Hodgman",
    .publication = "sutherland1974",
};

namespace detail {

template <bool IsLow, Scalar Num>
Polygon<Num> part_inside_x(const Polygon<Num>& polygon, const Num& bound) {
  const auto is_inside = [&](const Point<Num>& vertex) { return IsLow ? vertex.x >= bound : vertex.x <= bound; };
  return cut_by_side(polygon, is_inside, [&](const Point<Num>& from, const Point<Num>& to) {
    return Point<Num>{bound, from.y + (to.y - from.y) * (bound - from.x) / (to.x - from.x)};
  });
}

template <bool IsLow, Scalar Num>
Polygon<Num> part_inside_y(const Polygon<Num>& polygon, const Num& bound) {
  const auto is_inside = [&](const Point<Num>& vertex) { return IsLow ? vertex.y >= bound : vertex.y <= bound; };
  return cut_by_side(polygon, is_inside, [&](const Point<Num>& from, const Point<Num>& to) {
    return Point<Num>{from.x + (to.x - from.x) * (bound - from.y) / (to.y - from.y), bound};
  });
}

}  // namespace detail

// Empty if no vertex is left.
template <Scalar Num>
Polygon<Num> sutherland_hodgman_rectangle(const Polygon<Num>& subject, const Window<Num>& window) {
  const Polygon<Num> in_column =
      detail::part_inside_x<false>(detail::part_inside_x<true>(subject, window.xmin), window.xmax);
  return detail::part_inside_y<false>(detail::part_inside_y<true>(in_column, window.ymin), window.ymax);
}

}  // namespace clipcount
