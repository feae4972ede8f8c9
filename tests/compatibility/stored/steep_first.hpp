// Right, but it branches inside a case: a steep segment costs one multiplication more. It counts its own outcode.
#include <clipcount/core/liang_barsky.hpp>

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& window) {
  clipcount::Code<Num> code = 1;
  if (abs(s.y2 - s.y1) > fabs(s.x2 - s.x1)) code |= 2;
  if (code & 2) s.x1 *= 1;
  return clipcount::liang_barsky(s, window);
}
