// Each algorithm's mean cost beside the least of any tree, as the window grows to fill the space.
#pragma once

#include "base/cost_models.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

struct BoundCurves {
  // The window's side, in per cent of the space's.
  static constexpr std::array percentages{1, 10, 20, 33, 50, 70, 90, 99};

  std::string cost_model;
  Algorithms algorithms{};
  std::vector<double> bounds{};              // for each size
  std::vector<std::vector<double>> costs{};  // for each size, for each algorithm
};

// It leaves out all but the exact segment clippers that have a count for every generic input.
BoundCurves costs_against_bound(Prover& prover, Algorithms algorithms, const NamedCostModel& costs);

}  // namespace clipcount::analysis
