// It measures from the middle of the segment, which is far off if either end is.
#include "visible_range.hpp"

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  const VisibleRange<Num> range(s, w);
  if (range.enter > range.leave) return std::nullopt;
  const auto at = [&](const Num& t, const Num& a, const Num& b) { return ((a + b) / 2) + ((t - 0.5) * (b - a)); };
  return clipcount::Segment<Num>{at(range.enter, s.x1, s.x2), at(range.enter, s.y1, s.y2), at(range.leave, s.x1, s.x2),
                                 at(range.leave, s.y1, s.y2)};
}
