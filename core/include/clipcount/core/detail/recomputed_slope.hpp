// The textbook's Cohen-Sutherland, read the other way: the slope is computed again from the ends at every move.
#pragma once

#include <clipcount/core/cohen_sutherland_slope.hpp>

namespace clipcount::detail {

template <class Num>
std::optional<Segment<Num>> with_recomputed_slope(Segment<Num> segment, const Window<Num>& window) {
  auto& [x1, y1, x2, y2] = segment;
  Code<Num> code1{}, code2{};
  encode_by_signs(x1, y1, window, code1);
  encode_by_signs(x2, y2, window, code2);
  while ((code1 | code2) != 0) {
    if ((code1 & code2) != 0) return std::nullopt;
    const Num dx = x2 - x1;
    const bool has_slope = dx != Num(0);
    const Num slope = has_slope ? (y2 - y1) / dx : Num(0);
    if (code1 != 0) {
      push_across<Num>(x1, y1, code1, slope, has_slope, window);
    } else {
      push_across<Num>(x2, y2, code2, slope, has_slope, window);
    }
  }
  return segment;
}

}  // namespace clipcount::detail
