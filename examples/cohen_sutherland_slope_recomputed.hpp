// The textbook's Cohen-Sutherland, read the other way: the slope is computed again from the ends at every move.
// The catalogue's cohen-sutherland-slope keeps one slope, and so can divide less often than Nicholl-Lee-Nicholl.
#pragma once

#include <clipcount/core/detail/recomputed_slope.hpp>
#include <optional>

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> segment, const clipcount::Window<Num>& window) {
  return clipcount::detail::with_recomputed_slope(segment, window);
}
