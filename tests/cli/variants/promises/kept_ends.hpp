// It keeps a P1 that is inside, but computes P2 anew as P1 + 1 (P2 - P1).
#include "visible_range.hpp"

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  const VisibleRange<Num> range(s, w);
  if (range.enter > range.leave) return std::nullopt;
  const clipcount::Point<Num> first = range.enter == 0 ? clipcount::Point<Num>{s.x1, s.y1} : range.at(range.enter);
  return clipcount::Segment<Num>{first.x, first.y, range.at(range.leave).x, range.at(range.leave).y};
}
