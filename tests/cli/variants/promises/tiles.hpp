// It works relative to the window's corner, so the rounding depends on the window.
#include "visible_range.hpp"

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  const auto part = VisibleRange<Num>({s.x1 - w.xmin, s.y1 - w.ymin, s.x2 - w.xmin, s.y2 - w.ymin},
                                      {0, 0, w.xmax - w.xmin, w.ymax - w.ymin})
                        .part();
  if (!part) return std::nullopt;
  return clipcount::Segment<Num>{part->x1 + w.xmin, part->y1 + w.ymin, part->x2 + w.xmin, part->y2 + w.ymin};
}
