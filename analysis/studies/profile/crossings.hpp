// Counts the points at which a run works out that its line crosses a boundary, and those of them that it returns.
#pragma once

#include "studies/profile/waste.hpp"

namespace clipcount::analysis {

struct CrossingCounts {
  double computed = 0, not_returned = 0;
};

// A crossing is computed if the run has its parameter t, a coordinate of it, or its distance from an end along an axis.
// The sign does not matter, and t may be measured from either end.
class CrossingFinder {
 public:
  CrossingFinder(const ClipProblem& problem, const NamedInput& generic_input);

  [[nodiscard]] CrossingCounts crossings_in(const Run<Rational>& run, const Input<Rational>& input,
                                            const GenericValues& values) const;

 private:
  using Crossing = std::pair<std::size_t, std::size_t>;  // an edge of the polygon, or 0 for a line, and a side

  [[nodiscard]] Input<Rational> edge_of(const Input<Rational>& input, std::size_t edge) const;
  void add_crossings_of(std::size_t edge, const Input<Rational>& line);

  const ClipProblem& problem_;
  std::map<Rational, Crossing> crossing_by_size_;  // of each of those quantities on the generic input
};

}  // namespace clipcount::analysis
