// Sutherland-Hodgman in homogeneous coordinates: cut the polygon by each plane of the volume in turn, the near one
// first. Requires a flat polygon, such as a triangle. Needs + - * / and comparisons. The result runs the same way round
// as the subject, and has no area if the subject only touches the volume.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/polygon_cut.hpp>
#include <clipcount/core/scalar.hpp>
#include <clipcount/core/space.hpp>

namespace clipcount {

inline constexpr About about_sutherland_hodgman_4d{
    .name = "sutherland-hodgman-4d",
    .problem = Problem::polygon_homogeneous,
    .source = "Sutherland and Hodgman 1974, from the textbook chapter's account of it in the plane",
    .follows_source = false,
    .departures =
        "The planes are those of the homogeneous volume, in our own order. Each vertex is compared once with each "
        "plane, and one on the plane is inside. The distances from the plane are computed only for an edge that "
        "crosses it, and all four coordinates of a cut are interpolated. List work is not counted.",
    .printed_name = "Sutherland-Hodgman",
    .publication = "sutherland1974",
};

namespace detail {

// `distance` is positive inside the plane, and `is_inside` says whether it is at least 0.
template <Scalar Num, class IsInside, class Distance>
Polygon4<Num> part_inside_plane(const Polygon4<Num>& polygon, IsInside is_inside, Distance distance) {
  return cut_by_side(polygon, is_inside, [&](const Point4<Num>& from, const Point4<Num>& to) {
    const Num at_start = distance(from);
    const Num t = at_start / (at_start - distance(to));
    return Point4<Num>{from.x + t * (to.x - from.x), from.y + t * (to.y - from.y), from.z + t * (to.z - from.z),
                       from.w + t * (to.w - from.w)};
  });
}

template <Scalar Num>
Polygon4<Num> part_above_minus_w(const Polygon4<Num>& polygon, Num Point4<Num>::* axis) {
  return part_inside_plane(
      polygon, [&](const Point4<Num>& vertex) { return vertex.*axis >= -vertex.w; },
      [&](const Point4<Num>& vertex) { return vertex.w + vertex.*axis; });
}

template <Scalar Num>
Polygon4<Num> part_below_w(const Polygon4<Num>& polygon, Num Point4<Num>::* axis) {
  return part_inside_plane(
      polygon, [&](const Point4<Num>& vertex) { return vertex.*axis <= vertex.w; },
      [&](const Point4<Num>& vertex) { return vertex.w - vertex.*axis; });
}

}  // namespace detail

// The first pass alone, which is all that a renderer with a guard band needs. Empty if no vertex is left.
template <Scalar Num, DepthConvention Depth = DepthConvention::direct3d>
Polygon4<Num> sutherland_hodgman_near(const Polygon4<Num>& subject) {
  if constexpr (Depth == DepthConvention::opengl) {
    return detail::part_above_minus_w(subject, &Point4<Num>::z);
  } else {
    return detail::part_inside_plane(
        subject, [](const Point4<Num>& vertex) { return vertex.z >= Num(0); },
        [](const Point4<Num>& vertex) { return vertex.z; });
  }
}

// Empty if no vertex is left.
template <Scalar Num, DepthConvention Depth = DepthConvention::direct3d>
Polygon4<Num> sutherland_hodgman_4d(const Polygon4<Num>& subject) {
  Polygon4<Num> part = detail::part_below_w(sutherland_hodgman_near<Num, Depth>(subject), &Point4<Num>::z);
  for (const auto axis : {&Point4<Num>::x, &Point4<Num>::y})
    part = detail::part_below_w(detail::part_above_minus_w(part, axis), axis);
  return part;
}

}  // namespace clipcount
