// Shapes in three dimensions and in homogeneous coordinates. Every clipping volume is closed.
//
// The pyramid is -z <= x <= z, -z <= y <= z. The frustum is its part with hither <= z <= yon.
// The homogeneous volume is -w <= x <= w, -w <= y <= w, 0 <= z <= w. In OpenGL it has -w <= z instead.
#pragma once

#include <cstdint>
#include <vector>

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

template <class Num>
struct Point4 {
  Num x, y, z, w;
  friend bool operator==(const Point4&, const Point4&) = default;
};

// Its vertices in order, without the first one repeated at the end.
template <class Num>
using Polygon4 = std::vector<Point4<Num>>;

// The points (x, y, z) + t (dx, dy, dz) for t >= 0. The step is not all 0.
template <class Num>
struct Ray3 {
  Num x, y, z, dx, dy, dz;
};

// Each low bound is less than its high one, as in a Window.
template <class Num>
struct Box {
  Num xmin, ymin, zmin, xmax, ymax, zmax;

  friend bool operator==(const Box&, const Box&) = default;
};

// Where the near plane of the homogeneous volume is: at z = 0, or at z = -w.
enum class DepthConvention : std::uint8_t { direct3d, opengl };

// Requires hither < yon.
template <class Num>
struct DepthRange {
  Num hither, yon;
};

}  // namespace clipcount
