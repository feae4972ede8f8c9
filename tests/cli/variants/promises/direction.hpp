// It puts the left end first, and does not swap the ends back.
#include "visible_range.hpp"

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  if (s.x2 < s.x1) s = {s.x2, s.y2, s.x1, s.y1};
  return VisibleRange<Num>(s, w).part();
}
