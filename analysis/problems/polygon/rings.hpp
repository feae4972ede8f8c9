// Exact tests on a ring in the plane, whose vertices are listed as x, y, x, y and so on.
#pragma once

#include <span>
#include <vector>

#include "base/machine_numbers.hpp"

namespace clipcount::analysis {

// Twice the area of the triangle, which is positive if `point` is to the left of the way from `from` to `to`.
template <class Num>
Num left_by(const Num* from, const Num* to, const Num* point) {
  return ((to[0] - from[0]) * (point[1] - from[1])) - ((to[1] - from[1]) * (point[0] - from[0]));
}

// The sign of that. Machine numbers must be finite.
int sign_of_left_by(const MachineNumber* from, const MachineNumber* to, const MachineNumber* point);
inline int sign_of_left_by(const Rational* from, const Rational* to, const Rational* point) {
  return left_by(from, to, point).sign();
}

// Whether the ring neither crosses nor touches itself. It may go straight on at a vertex. A ring with a number that is
// not finite passes.
bool is_simple_ring(std::span<const Rational> ring);
bool is_simple_ring(std::span<const MachineNumber> ring);

// For a simple ring or a triangle, of finite numbers.
bool is_convex_ring(std::span<const MachineNumber> ring);

Rational area_of_ring(std::span<const Rational> ring);

// Sorts points by their angle round their mean, so that they are the vertices of a simple polygon. It runs the way that
// the first three turn.
void order_round_the_centre(std::vector<double>& points);
void order_round_the_centre(Rationals& points);

}  // namespace clipcount::analysis
