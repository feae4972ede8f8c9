// A polygon against a rectangle, and a triangle against the homogeneous volume.
#pragma once

#include "problems/problem.hpp"

namespace clipcount::analysis {

inline constexpr std::size_t most_polygon_sides = 10'000;

// For polygons with one of these numbers of sides, which are in rising order. Each throws BadInput for too many.
Specification polygon_in_rectangle(const std::vector<std::size_t>& sides);
Specification triangle_in_volume(bool has_opengl_depth, bool is_near_only, const std::vector<std::size_t>& sides);

// Throws BadInput for a flag that is not for polygons.
void require_variation_for_polygons(const Variation& variation);

// Of a result in the plane. Nothing for any other problem.
std::optional<Rational> area_of_result(const ClipProblem& problem, const Clipped<Rational>& result);

}  // namespace clipcount::analysis
