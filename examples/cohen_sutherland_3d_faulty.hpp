// Faulty on purpose: Cohen-Sutherland for the pyramid as Liang and Barsky's appendix found it. Its outcode takes a
// point left of left not to be right of right, which fails behind the eye. It never ends on 0,8,0,8,2,-7.
#pragma once

#include <clipcount/core/cohen_sutherland_3d.hpp>

template <class Num>
std::optional<clipcount::Segment3<Num>> clip(clipcount::Segment3<Num> segment) {
  namespace detail = clipcount::detail;
  const auto encode = [](const Num& x, const Num& y, const Num& z, clipcount::Code<Num>& code) {
    code = 0;
    if (x < -z) {
      code = detail::left_bit;
    } else if (x > z) {
      code = detail::right_bit;
    }
    if (y < -z) {
      code |= detail::bottom_bit;
    } else if (y > z) {
      code |= detail::top_bit;
    }
  };
  clipcount::Code<Num> code1{};
  clipcount::Code<Num> code2{};
  encode(segment.x1, segment.y1, segment.z1, code1);
  encode(segment.x2, segment.y2, segment.z2, code2);
  while (detail::either_outside(code1, code2)) {
    if ((code1 & code2) != 0) return std::nullopt;
    detail::move_to_plane(segment, code1, code2, encode);
  }
  return segment;
}
