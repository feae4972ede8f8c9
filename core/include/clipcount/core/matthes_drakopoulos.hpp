// Matthes-Drakopoulos: clamp each end in x and then in y along the line's equation, and see if anything is left.
// Needs + - * / and comparisons. Keeps the direction.
//
// Do not use it on double or float: see the warning below.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/same_side.hpp>
#include <clipcount/core/scalar.hpp>
#include <optional>

namespace clipcount {

inline constexpr About about_matthes_drakopoulos{
    .name = "matthes-drakopoulos",
    .problem = Problem::segment,
    .source = "After Matthes and Drakopoulos 2019; the paper was not consulted",
    .follows_source = false,
    .departures = "",
    .warning =
        "On double and float, a segment nearly along the top or bottom can get an end far outside. The source clamps y "
        "last, and does not clamp again the x that this gives.",
    .printed_name = "Matthes-Drakopoulos",
    .publication = "matthes2019",
};

namespace detail {

// Clamps u to [low, high] and moves v with it. (u1, v1) and (u2, v2) are the original ends.
template <class Num>
void clamp_along(Num& u, Num& v, const Num& low, const Num& high, const Num& u1, const Num& v1, const Num& u2,
                 const Num& v2) {
  if (u < low) {
    u = low;
  } else if (u > high) {
    u = high;
  } else {
    return;
  }
  v = (v2 - v1) / (u2 - u1) * (u - u1) + v1;
}

}  // namespace detail

template <Scalar Num>
std::optional<Segment<Num>> matthes_drakopoulos(Segment<Num> segment, const Window<Num>& window) {
  if (detail::on_same_outer_side(segment, window)) return std::nullopt;
  const auto clamp = [&](Num& x, Num& y) {
    detail::clamp_along(x, y, window.xmin, window.xmax, segment.x1, segment.y1, segment.x2, segment.y2);
    detail::clamp_along(y, x, window.ymin, window.ymax, segment.y1, segment.x1, segment.y2, segment.x2);
  };
  Segment<Num> copy{};
  copy = {segment.x1, segment.y1, segment.x2, segment.y2};
  auto& [x1, y1, x2, y2] = copy;
  clamp(x1, y1);
  clamp(x2, y2);
  if ((x1 < window.xmin && x2 < window.xmin) || (x1 > window.xmax && x2 > window.xmax)) return std::nullopt;
  return copy;
}

}  // namespace clipcount
