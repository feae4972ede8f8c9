// Cohen-Sutherland for the viewing pyramid. Behind the eye a point can be both left of left and right of right, so
// the four tests of the outcode are independent.
// Needs + - * /, negation and comparisons. Keeps the direction.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/cohen_sutherland_step.hpp>
#include <clipcount/core/detail/pyramid_step.hpp>
#include <optional>

namespace clipcount {

inline constexpr About about_cohen_sutherland_3d{
    .name = "cohen-sutherland-3d",
    .problem = Problem::pyramid,
    .source = "After Newman and Sproull 1979, with Liang and Barsky's 1984 correction; the book was not consulted",
    .follows_source = false,
    .departures =
        "The corrected Code's second test is x > z, where the transcription has y < -z. An uncounted limit "
        "of 8 moves ends the loop under rounding.",
};

template <Scalar Num>
std::optional<Segment3<Num>> cohen_sutherland_3d(Segment3<Num> segment) {
  const auto encode = [](const Num& x, const Num& y, const Num& z, Code<Num>& code) {
    code = 0;
    if (x < -z) code = detail::left_bit;
    if (x > z) code |= detail::right_bit;
    if (y < -z) code |= detail::bottom_bit;
    if (y > z) code |= detail::top_bit;
  };
  Code<Num> code1{};
  Code<Num> code2{};
  encode(segment.x1, segment.y1, segment.z1, code1);
  encode(segment.x2, segment.y2, segment.z2, code2);
  for (int moves = 0; detail::either_outside(code1, code2) && moves < detail::most_moves; ++moves) {
    if ((code1 & code2) != 0) return std::nullopt;
    detail::move_to_plane(segment, code1, code2, encode);
  }
  return segment;
}

}  // namespace clipcount
