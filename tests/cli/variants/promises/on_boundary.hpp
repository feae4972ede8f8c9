// It pulls an end back into the window, but leaves one that stops short of its boundary.
#include "visible_range.hpp"

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  const auto part = VisibleRange<Num>(s, w).part();
  if (!part) return std::nullopt;
  return clipcount::Segment<Num>{std::clamp(part->x1, w.xmin, w.xmax), std::clamp(part->y1, w.ymin, w.ymax),
                                 std::clamp(part->x2, w.xmin, w.xmax), std::clamp(part->y2, w.ymin, w.ymax)};
}
