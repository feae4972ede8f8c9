// Whether two rings are the same outline. A ring lists the coordinates of one vertex after another.
//
// In the plane two rings wind alike round every point just if their edges are the same, once those that run to and fro
// over the same stretch have cancelled. That test works in any dimension. The edges of one ring and the reversed edges
// of the other are sorted by the line that they lie on. They cancel on a line just if as many start as end at each
// point.
#pragma once

#include "problems/input.hpp"
#include "symbolic/symbolic.hpp"

namespace clipcount::analysis {

// With `reversed`, the second ring is taken the other way round. The rings are results of clipping the input.
bool is_same_outline(const Rationals& ring, const Rationals& other, bool reversed, std::size_t axes,
                     const Input<Rational>& input);
bool is_same_outline(const std::vector<Symbolic>& ring, const std::vector<Symbolic>& other, bool reversed,
                     std::size_t axes, const Input<Symbolic>& input);

inline bool encloses_nothing(const Rationals& ring, std::size_t axes) {
  return is_same_outline(ring, {}, false, axes, {});
}

}  // namespace clipcount::analysis
