// Cohen-Sutherland as it is usually printed, without the catalogue's limit of 8 moves. It is proved for real numbers.
// On double, rounding can push an end to and fro around a corner for ever: `clipcount stress` shows the cycle.
#pragma once

#include <clipcount/core/detail/cohen_sutherland_step.hpp>
#include <optional>

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> segment, const clipcount::Window<Num>& window) {
  using namespace clipcount::detail;
  clipcount::Code<Num> code1{}, code2{};
  encode(segment.x1, segment.y1, window, code1);
  encode(segment.x2, segment.y2, window, code2);
  while (either_outside(code1, code2)) {
    if ((code1 & code2) != 0) return std::nullopt;
    const clipcount::Code<Num> outside = code1 != 0 ? code1 : code2;
    move_to_boundary<std::bit_or<>>(outside, segment, window, code1, code2);
  }
  return segment;
}
