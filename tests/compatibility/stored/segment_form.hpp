// Right: the slab method of ray tracers, in the second form, with the standard library's functions.
#include <clipcount/core/geometry.hpp>

using namespace std;

template <class Num>
optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  static constexpr Num half = 0.5;
  const array<Num, 2> from{s.x1, s.y1}, step{s.x2 - s.x1, s.y2 - s.y1}, low{w.xmin, w.ymin}, high{w.xmax, w.ymax};
  Num near = -numeric_limits<Num>::infinity();
  Num far = INFINITY;
  for (size_t axis = 0; axis < 2; axis++) {
    if (step[axis] == 0.0) {
      if (std::fabs(from[axis] - (low[axis] + high[axis]) * half) > std::abs(high[axis] - low[axis]) / 2) return {};
      continue;
    }
    Num a = (low[axis] - from[axis]) / step[axis];
    Num b = (high[axis] - from[axis]) / step[axis];
    if (a > b) std::swap(a, b);
    near = max(near, a);
    far = fmin(far, b);
  }
  if (std::max(near, 0.0) > std::min(1.0, far)) return nullopt;
  near = std::clamp(near, 0.0, 1.0);
  far = std::clamp(far, Num(0), Num(1));
  return clipcount::Segment<Num>{s.x1 + near * step[0], s.y1 + near * step[1], s.x1 + far * step[0],
                                 s.y1 + far * step[1]};
}
