// Faulty on purpose: Slater-Barsky with ties broken as described, by the line's direction alone.
// It loses some corner touches, and divides by zero going down the right edge.
#pragma once

#include <clipcount/core/slater_barsky.hpp>

struct TieByDirection {
  static bool steps_across(clipcount::detail::WalkCell /*cell*/, bool rising, bool /*p2_is_right*/) { return !rising; }
};

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> segment, const clipcount::Window<Num>& window) {
  if (!clipcount::detail::walk_cells<TieByDirection>(segment, window)) return std::nullopt;
  return segment;
}
