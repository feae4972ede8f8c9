// Calls a clipper of any segment problem on flat lists of numbers. The program and compiled headers both use it.
#pragma once

#include <array>
#include <clipcount/core/about.hpp>
#include <clipcount/core/geometry.hpp>
#include <clipcount/core/space.hpp>
#include <cstddef>
#include <optional>

namespace clipcount::detail {

constexpr std::size_t coordinate_count(Problem problem) {
  if (problem == Problem::homogeneous) return 8;
  return problem == Problem::pyramid || problem == Problem::frustum ? 6 : 4;
}

constexpr std::size_t bound_count(Problem problem) {
  if (problem == Problem::frustum) return 2;
  return coordinate_count(problem) == 4 ? 4 : 0;
}

template <class Num>
std::array<Num, 4> coordinates_of(const Segment<Num>& s) {
  return {s.x1, s.y1, s.x2, s.y2};
}
template <class Num>
std::array<Num, 6> coordinates_of(const Segment3<Num>& s) {
  return {s.x1, s.y1, s.z1, s.x2, s.y2, s.z2};
}
template <class Num>
std::array<Num, 8> coordinates_of(const Segment4<Num>& s) {
  return {s.x1, s.y1, s.z1, s.w1, s.x2, s.y2, s.z2, s.w2};
}

// Returns what the clipper returns. `extra` is the tolerance of an approximate one.
template <Problem Kind, class Clip, class Num, class... Extra>
auto call_flat(const Clip& clipper, const Num* e, const Num* b, const Extra&... extra) {
  if constexpr (Kind == Problem::homogeneous) {
    return clipper(Segment4<Num>{e[0], e[1], e[2], e[3], e[4], e[5], e[6], e[7]});
  } else if constexpr (Kind == Problem::frustum) {
    return clipper(Segment3<Num>{e[0], e[1], e[2], e[3], e[4], e[5]}, DepthRange<Num>{b[0], b[1]});
  } else if constexpr (Kind == Problem::pyramid) {
    return clipper(Segment3<Num>{e[0], e[1], e[2], e[3], e[4], e[5]});
  } else {
    return clipper(Segment<Num>{e[0], e[1], e[2], e[3]}, Window<Num>{b[0], b[1], b[2], b[3]}, extra...);
  }
}

}  // namespace clipcount::detail
