// A header with a select, a min and a max of its own.
#include <clipcount/core/liang_barsky.hpp>

using namespace clipcount;

template <class Num>
Num select(bool first, Num a, Num b) {
  return first ? a * Num(1) : b * Num(1);
}

template <class Num>
Num max(const Num& a, const Num& b) {
  return select(a < b, b, a);
}

template <class Num>
std::optional<Segment<Num>> clip(Segment<Num> s, const Window<Num>& w) {
  using std::min;
  if (max(s.x1, s.x2) < w.xmin || min(s.x1, s.x2) > w.xmax) return std::nullopt;
  return liang_barsky(s, w);
}
