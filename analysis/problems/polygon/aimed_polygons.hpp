// Polygons in whole numbers that aim at the places where clippers go wrong.
#pragma once

#include "problems/machine/dice.hpp"

namespace clipcount::analysis {

inline constexpr std::size_t most_aimed_sides = 8;

// The coordinates of its vertices, for bounds that are whole numbers. A vertex is often on the border and an edge often
// passes through a corner. Some polygons wrap round the window, and some have as many vertices cut into them as could
// be found. A triangle may have no area, and any other polygon is simple. Throws BadInput past most_aimed_sides.
std::vector<double> aimed_polygon(const ClipProblem& problem, std::span<const double> bounds, int reach, Dice& dice);

// Such a polygon and its window, as ClipProblem::sample gives them.
Rationals polygon_sample(const ClipProblem& problem, std::size_t index, int reach, const Rationals& window);

}  // namespace clipcount::analysis
