// The variables in which a problem's inputs are expressed, and concrete inputs to try before asking the solver.
#pragma once

#include <functional>

#include "base/problem.hpp"
#include "symbolic/algebra.hpp"

namespace clipcount::analysis {

struct Variables {
  Input<Symbolic> input;
  std::vector<Symbolic> positive_variables;

  // The variables' values for a case's sample. The first few of each case have numbers fit to show.
  std::function<Rationals(std::size_t case_id, std::size_t index)> sample;
  std::size_t samples_per_case = 0;
  std::size_t simple_samples_per_case = 0;
};

Variables variables_for(Algebra& algebra, Problem problem);

}  // namespace clipcount::analysis
