// LSA as transcribed, which runs on after its vertical case. Check it with --line.
//
// A visible vertical line is drawn twice. The exception there is ours, and is all that `verify` refutes. It is the
// same line again: with ALLOW_SECOND_DRAWING defined this header is proved, and merely does more work than `lsa`.
#pragma once

#include <clipcount/core/lsa.hpp>
#include <stdexcept>

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> line, const clipcount::Window<Num>& window) {
  std::optional<clipcount::Segment<Num>> drawn;
  const auto draw_line = [&] {
#ifndef ALLOW_SECOND_DRAWING
    if (drawn) throw std::logic_error("the line is drawn twice");
#endif
    drawn.emplace(line);
  };

  const Num dx = line.x2 - line.x1;
  if (dx == 0) {
    if (line.x1 < window.xmin || line.x1 > window.xmax) return std::nullopt;
    line.y1 = window.ymin;
    line.y2 = window.ymax;
    draw_line();  // the return belongs here
  }
  const Num dy = line.y2 - line.y1;
  if (clipcount::detail::clip_by_direction(clipcount::view_of(line, window), dx, dy)) draw_line();
  return drawn;
}
