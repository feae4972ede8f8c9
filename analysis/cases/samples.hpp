// Concrete inputs to try before asking the solver, as values for a problem's variables.
#pragma once

#include "problems/problem.hpp"

namespace clipcount::analysis {

struct Samples {
  std::function<Rationals(std::size_t case_id, std::size_t index)> at{};
  std::size_t per_case = 0;

  // Each of these counts the first few of a case.
  std::size_t simple = 0;            // have numbers that are fit to show
  std::size_t enough_to_refute = 0;  // are run, to find a fault without a proof
  std::size_t often_degenerate = 0;  // are also run a little off, where the paths would be slow to show an epsilon
};

// In the plane the first sample of each case is its witness, carried to `first_window`.
Samples samples_for(const ClipProblem& problem, const Rationals& first_window);

}  // namespace clipcount::analysis
