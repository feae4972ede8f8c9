// What goes into a clipper and what comes out, as lists of numbers.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "base/rational.hpp"

namespace clipcount::analysis {

template <class Num>
struct Input {
  std::vector<Num> ends;    // the coordinates of P1, then of P2 or of the step to it
  std::vector<Num> bounds;  // the low ones, then the high ones, such as xmin, ymin, xmax, ymax

  [[nodiscard]] std::size_t dimension() const { return ends.size() / 2; }
};

// The ends of the visible part, laid out as Input::ends; nothing if the segment misses. Where the answer is only
// yes or no, an empty list is a hit.
template <class Num>
using Clipped = std::optional<std::vector<Num>>;

template <class Num>
bool ends_coincide(const std::vector<Num>& ends) {
  const auto middle = ends.begin() + static_cast<std::ptrdiff_t>(ends.size() / 2);
  return std::equal(ends.begin(), middle, middle);
}

inline Input<Rational> scaled(Input<Rational> input, const Rational& factor) {
  for (Rational& end : input.ends) end *= factor;
  for (Rational& bound : input.bounds) bound *= factor;
  return input;
}

template <class Num>
Clipped<Num> reversed(Clipped<Num> ends) {
  if (ends) std::ranges::rotate(*ends, ends->begin() + static_cast<std::ptrdiff_t>(ends->size() / 2));
  return ends;
}

}  // namespace clipcount::analysis
