// A segment and its window seen in a mirror, so that a symmetric case is written once.
//
// A view refers to the original coordinates and never negates one. Mirroring an axis exchanges its two bounds and
// reverses comparisons along it; the formula for a point on a line is the same in every mirror. Code written against
// a view therefore performs the same operations in all eight orientations.
#pragma once

#include <clipcount/core/geometry.hpp>
#include <clipcount/core/scalar.hpp>

namespace clipcount {

template <class Num, bool MirroredX = false, bool MirroredY = false>
struct View {
  using Number = Num;
  using Operand = typename detail::Passed<Num>::Type;

  Num &x1, &y1, &x2, &y2;
  const Num &xmin, &ymin, &xmax, &ymax;

  [[nodiscard]] View<Num, !MirroredX, MirroredY> mirror_x() const { return {x1, y1, x2, y2, xmax, ymin, xmin, ymax}; }
  [[nodiscard]] View<Num, MirroredX, !MirroredY> mirror_y() const { return {x1, y1, x2, y2, xmin, ymax, xmax, ymin}; }
  [[nodiscard]] View<Num, MirroredY, MirroredX> transpose() const { return {y1, x1, y2, x2, ymin, xmin, ymax, xmax}; }
  [[nodiscard]] View reverse() const { return {x2, y2, x1, y1, xmin, ymin, xmax, ymax}; }

  // Each of these is one strict comparison, as it appears in the mirror.
  static bool left_of(Operand x, Operand other) { return less<MirroredX>(x, other); }
  static bool right_of(Operand x, Operand other) { return less<!MirroredX>(x, other); }
  static bool below(Operand y, Operand other) { return less<MirroredY>(y, other); }
  static bool above(Operand y, Operand other) { return less<!MirroredY>(y, other); }

  // Compares two products of an x difference and a y difference. Each mirror changes their sign.
  static bool exceeds(Operand product, Operand other) { return less < MirroredX == MirroredY > (product, other); }

 private:
  template <bool Reversed>
  static bool less(Operand a, Operand b) {
    return Reversed ? a > b : a < b;
  }
};

template <class Num>
View<Num> view_of(Segment<Num>& segment, const Window<Num>& window) {
  return {segment.x1, segment.y1, segment.x2, segment.y2, window.xmin, window.ymin, window.xmax, window.ymax};
}

}  // namespace clipcount
