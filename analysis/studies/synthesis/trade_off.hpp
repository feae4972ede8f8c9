// What it costs in other operations to divide less often, for random segments.
#pragma once

#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

struct TradeOff {
  struct Means {
    double divisions = 0, comparisons = 0;
    double others = 0;  // the rest of the arithmetic
  };

  static constexpr std::array weights_of_a_division{1, 2, 3, 5, 8, 1000};  // each other operation weighs 1

  Workload workload;
  double floor = 0;
  std::vector<Means> by_algorithm{};
  std::vector<Means> front{};  // of the shared family's cheapest tree, for each of those weights
};

// It leaves out all but the exact segment clippers that have a count for every generic input.
TradeOff trade_off_among(Prover& prover, const Algorithms& algorithms);

}  // namespace clipcount::analysis
