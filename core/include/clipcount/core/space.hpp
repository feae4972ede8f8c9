// Segments in three dimensions and in homogeneous coordinates. Every clipping volume is closed.
//
// The pyramid is -z <= x <= z, -z <= y <= z. The frustum is its part with hither <= z <= yon.
// The homogeneous volume is -w <= x <= w, -w <= y <= w, 0 <= z <= w.
#pragma once

namespace clipcount {

template <class Num>
struct Segment3 {
  Num x1, y1, z1, x2, y2, z2;

  friend bool operator==(const Segment3&, const Segment3&) = default;
};

template <class Num>
struct Segment4 {
  Num x1, y1, z1, w1, x2, y2, z2, w2;

  friend bool operator==(const Segment4&, const Segment4&) = default;
};

// Requires hither < yon.
template <class Num>
struct DepthRange {
  Num hither, yon;
};

}  // namespace clipcount
