// The outcode and the loop body of Cohen-Sutherland for the pyramid and the frustum.
#pragma once

#include <clipcount/core/detail/cohen_sutherland_step.hpp>
#include <clipcount/core/space.hpp>

namespace clipcount::detail {

inline constexpr int hither_bit = 16;
inline constexpr int yon_bit = 32;

// Behind the eye a point can be both left of left and right of right, so the four tests are independent.
template <class Num>
void encode_sides(const Num& x, const Num& y, const Num& z, Code<Num>& code) {
  code = 0;
  if (x < -z) code = left_bit;
  if (x > z) code |= right_bit;
  if (y < -z) code |= bottom_bit;
  if (y > z) code |= top_bit;
}

// Moves the first end that is outside to the first plane that it lies beyond, and codes it again.
template <class Num, class Encode>
void move_to_plane(Segment3<Num>& segment, Code<Num>& code1, Code<Num>& code2, Encode encode,
                   const DepthRange<Num>* depth = nullptr) {
  Code<Num> outside{};
  outside = code1;
  if (outside == 0) outside = code2;

  Num x{}, y{}, z{};
  // The plane is u = -z if `lower`, otherwise u = z. v is the other coordinate across the pyramid.
  const auto cut = [&](bool lower, Num& u, const Num& u1, const Num& u2, Num& v, const Num& v1, const Num& v2) {
    const Num &z1 = segment.z1, &z2 = segment.z2;
    Num t{};
    t = lower ? (z1 + u1) / ((u1 - u2) - (z2 - z1)) : (z1 - u1) / ((u2 - u1) - (z2 - z1));
    z = t * (z2 - z1) + z1;
    v = t * (v2 - v1) + v1;
    u = lower ? -z : z;
  };
  auto& [x1, y1, z1, x2, y2, z2] = segment;
  if ((outside & left_bit) != 0) {
    cut(true, x, x1, x2, y, y1, y2);
  } else if ((outside & right_bit) != 0) {
    cut(false, x, x1, x2, y, y1, y2);
  } else if ((outside & bottom_bit) != 0) {
    cut(true, y, y1, y2, x, x1, x2);
  } else if ((outside & top_bit) != 0) {
    cut(false, y, y1, y2, x, x1, x2);
  } else if (depth != nullptr) {
    Num t{};
    z = (outside & hither_bit) != 0 ? depth->hither : depth->yon;
    t = (z - z1) / (z2 - z1);
    x = t * (x2 - x1) + x1;
    y = t * (y2 - y1) + y1;
  }
  if (outside == code1) {
    x1 = x;
    y1 = y;
    z1 = z;
    encode(x, y, z, code1);
  } else {
    x2 = x;
    y2 = y;
    z2 = z;
    encode(x, y, z, code2);
  }
}

// The while form. False if nothing is visible.
template <class Num, class Encode>
bool clip_by_outcodes(Segment3<Num>& segment, Encode encode, const DepthRange<Num>* depth = nullptr) {
  Code<Num> code1{};
  Code<Num> code2{};
  encode(segment.x1, segment.y1, segment.z1, code1);
  encode(segment.x2, segment.y2, segment.z2, code2);
  for (int moves = 0; either_outside(code1, code2) && moves < most_moves; ++moves) {
    if ((code1 & code2) != 0) return false;
    move_to_plane(segment, code1, code2, encode, depth);
  }
  return true;
}

}  // namespace clipcount::detail
