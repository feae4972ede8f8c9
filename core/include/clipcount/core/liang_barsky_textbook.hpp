// Liang-Barsky as the textbook teaches it: four passes over the boundaries, and no rejection on the way.
// Needs + - * /, negation and comparisons. Keeps the direction.
#pragma once

#include <array>
#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/parametric_ends.hpp>
#include <clipcount/core/select.hpp>
#include <cstddef>
#include <optional>

namespace clipcount {

inline constexpr About about_liang_barsky_textbook{
    .name = "liang-barsky-textbook",
    .problem = Problem::segment,
    .source = "Textbook chapter on two-dimensional viewing and clipping, section 5.3",
    .follows_source = true,
    .departures = "The chapter gives steps, not code. Both ends are always computed.",
    .printed_name = "Liang-Barsky (textbook)",
    .publication = "liang1984",
};

template <Scalar Num>
std::optional<Segment<Num>> liang_barsky_textbook(Segment<Num> segment, const Window<Num>& window) {
  const auto& [x1, y1, x2, y2] = segment;
  Num dx{}, dy{}, u1{}, u2{};
  std::array<Num, 4> p{}, q{};
  dx = x2 - x1;
  dy = y2 - y1;
  p = {-dx, dx, -dy, dy};
  q = {x1 - window.xmin, window.xmax - x1, y1 - window.ymin, window.ymax - y1};

  for (std::size_t k = 0; k < p.size(); ++k) {
    if (p[k] == Num(0) && q[k] < Num(0)) return std::nullopt;
  }
  u1 = Num(0);
  for (std::size_t k = 0; k < p.size(); ++k) {
    if (p[k] < Num(0)) u1 = (clipcount::max)(u1, q[k] / p[k]);
  }
  u2 = Num(1);
  for (std::size_t k = 0; k < p.size(); ++k) {
    if (p[k] > Num(0)) u2 = (clipcount::min)(u2, q[k] / p[k]);
  }
  if (u1 > u2) return std::nullopt;
  detail::move_both_ends(segment, u1, u2, dx, dy);
  return segment;
}

}  // namespace clipcount
