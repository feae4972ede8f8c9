// The variables in which a problem's inputs are expressed, and concrete inputs to try before asking the solver.
#pragma once

#include <functional>

#include "exact/problem.hpp"
#include "proofs/algebra.hpp"

namespace clipcount::analysis {

struct Layout {
  Input<Symbolic> input;
  std::vector<Symbolic> positive_variables;

  // The variables' values for a cell's sample. The first few of each cell have numbers fit to show.
  std::function<Rationals(std::size_t cell, std::size_t index)> sample;
  std::size_t samples_per_cell = 0;
  std::size_t simple_samples_per_cell = 0;
};

Layout layout_for(Problem problem);

}  // namespace clipcount::analysis
