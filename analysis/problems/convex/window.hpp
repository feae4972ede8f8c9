// A strictly convex, counterclockwise window. Its bounds are its vertices: x, y, x, y and so on. Edge i runs from
// vertex i to the next.
#pragma once

#include "problems/polygon/rings.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

inline constexpr std::size_t most_sides = 1024;
inline constexpr std::size_t most_sides_in_a_proof = 8;

// A segment against every window with one of these numbers of sides, which are in rising order.
Specification convex_window_specification(const std::vector<std::size_t>& sides);

struct ConvexRing {
  Rationals bounds;
  bool was_clockwise = false;
};

// For a simple polygon. Throws BadInput, opening with `what`, at the first vertex at which it is not strictly convex.
ConvexRing convex_ring_from(Polygon<Rational> ring, std::string_view what);

// For windows of so many sides, up to most_sides_in_a_proof.
std::unique_ptr<SignSearch> convex_sign_search(std::size_t sides);

}  // namespace clipcount::analysis
