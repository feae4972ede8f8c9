// Cyrus-Beck: the parametric method for any convex window, which does not use the fact that the edges are upright.
// Needs + - * /, negation and comparisons. Keeps the direction.
#pragma once

#include <array>
#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/parametric_ends.hpp>
#include <clipcount/core/select.hpp>
#include <optional>

namespace clipcount {

inline constexpr About about_cyrus_beck{
    .name = "cyrus-beck",
    .problem = Problem::segment,
    .source = "After Cyrus and Beck 1978; the paper was not consulted",
    .follows_source = false,
    .departures =
        "Takes full dot products, forms the direction again for each edge, and always computes both ends. "
        "That form was chosen because it explains the counts that Nicholl, Lee and Nicholl quote, so its "
        "agreeing with them is no independent check.",
    .printed_name = "Cyrus-Beck",
    .publication = "cyrus1978",
};

template <Scalar Num>
std::optional<Segment<Num>> cyrus_beck(Segment<Num> segment, const Window<Num>& window) {
  struct Side {
    const Num &x, &y;        // a point on it
    Num normal_x, normal_y;  // pointing inwards
  };
  const std::array<Side, 4> edges{{{window.xmin, window.ymin, Num(1), Num(0)},
                                   {window.xmax, window.ymax, Num(-1), Num(0)},
                                   {window.xmin, window.ymin, Num(0), Num(1)},
                                   {window.xmax, window.ymax, Num(0), Num(-1)}}};
  const auto& [x1, y1, x2, y2] = segment;
  Num lower{}, upper{}, dx{}, dy{}, inward_speed{}, depth{};
  lower = Num(0);
  upper = Num(1);
  for (const Side& edge : edges) {
    dx = x2 - x1;
    dy = y2 - y1;
    inward_speed = dx * edge.normal_x + dy * edge.normal_y;
    depth = (x1 - edge.x) * edge.normal_x + (y1 - edge.y) * edge.normal_y;
    if (inward_speed == Num(0)) {
      if (depth < Num(0)) return std::nullopt;
    } else if (inward_speed > Num(0)) {
      lower = (clipcount::max)(lower, -depth / inward_speed);
    } else {
      upper = (clipcount::min)(upper, -depth / inward_speed);
    }
  }
  if (lower > upper) return std::nullopt;
  detail::move_both_ends(segment, lower, upper, dx, dy);
  return segment;
}

}  // namespace clipcount
