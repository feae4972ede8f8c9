// A clipper for a volume.
#include <clipcount/core/liang_barsky_frustum.hpp>

template <class Num>
std::optional<clipcount::Segment3<Num>> clip(clipcount::Segment3<Num> segment,
                                             const clipcount::DepthRange<Num>& depths) {
  return clipcount::liang_barsky_frustum(segment, depths);
}
