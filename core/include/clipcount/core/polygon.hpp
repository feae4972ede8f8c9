// A polygon is its vertices in order, either way round, without the first one repeated at the end.
#pragma once

#include <clipcount/core/geometry.hpp>
#include <cstddef>
#include <vector>

namespace clipcount {

template <class Num>
using Polygon = std::vector<Point<Num>>;

namespace detail {

template <class Num>
Point<Num> step_between(const Point<Num>& from, const Point<Num>& to) {
  return {to.x - from.x, to.y - from.y};
}

// Positive if b points to the left of a.
template <class Num>
Num cross(const Point<Num>& a, const Point<Num>& b) {
  return a.x * b.y - a.y * b.x;
}

template <class Num>
Num dot(const Point<Num>& a, const Point<Num>& b) {
  return a.x * b.x + a.y * b.y;
}

template <class Num>
Point<Num> advanced(const Point<Num>& from, const Num& t, const Point<Num>& step) {
  return {from.x + t * step.x, from.y + t * step.y};
}

}  // namespace detail

// Positive if the polygon runs counterclockwise. It sums a fan of triangles around the first vertex, since products of
// the coordinates themselves would round away the area of a small polygon that is far from the origin.
template <class Num>
Num twice_signed_area(const Polygon<Num>& polygon) {
  Num sum(0);
  if (polygon.size() < 3) return sum;
  Point<Num> previous = detail::step_between(polygon[0], polygon[1]);
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    const Point<Num> spoke = detail::step_between(polygon[0], polygon[i]);
    sum += detail::cross(previous, spoke);
    previous = spoke;
  }
  return sum;
}

namespace detail {

template <class Num>
Polygon<Num> counterclockwise(const Polygon<Num>& polygon) {
  return twice_signed_area(polygon) < Num(0) ? Polygon<Num>(polygon.rbegin(), polygon.rend()) : polygon;
}

}  // namespace detail
}  // namespace clipcount
