// A computed end can round to just outside the window.
#include "visible_range.hpp"

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  return VisibleRange<Num>(s, w).part();
}
