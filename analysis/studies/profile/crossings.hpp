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
  const ClipProblem& problem_;
  std::map<Rational, std::size_t> side_by_size_;  // of each of those quantities on the generic input
};

}  // namespace clipcount::analysis
