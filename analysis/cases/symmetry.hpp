// The eight symmetries of the square, acting on a segment and its window together.
#pragma once

#include <cstddef>
#include <utility>

#include "problems/problem.hpp"

namespace clipcount::analysis {

// Symmetry 0 is the identity. Bit 0 mirrors x, bit 1 mirrors y, and bit 2 then exchanges the axes.
inline constexpr std::size_t symmetry_count = 8;

template <class Numbers>
Numbers image_of_ends(std::size_t symmetry, Numbers ends) {
  for (const std::size_t x : {0U, 2U}) {
    if ((symmetry & 1U) != 0) ends[x] = -ends[x];
    if ((symmetry & 2U) != 0) ends[x + 1] = -ends[x + 1];
    if ((symmetry & 4U) != 0) std::swap(ends[x], ends[x + 1]);
  }
  return ends;
}

template <class Num>
Input<Num> image_of(std::size_t symmetry, const Input<Num>& input) {
  if (symmetry == 0) return input;
  // The bounds are two opposite corners; a mirror exchanges the lower with the upper.
  std::vector<Num> bounds = input.bounds;
  if ((symmetry & 1U) != 0) std::swap(bounds[0], bounds[2]);
  if ((symmetry & 2U) != 0) std::swap(bounds[1], bounds[3]);
  return {image_of_ends(symmetry, input.ends), image_of_ends(symmetry, bounds)};
}

}  // namespace clipcount::analysis
