// It measures from P2 whichever end that is, so the rounding depends on the order of the ends.
#include "visible_range.hpp"

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  const auto back = VisibleRange<Num>({s.x2, s.y2, s.x1, s.y1}, w).part();
  if (!back) return std::nullopt;
  return clipcount::Segment<Num>{back->x2, back->y2, back->x1, back->y1};
}
