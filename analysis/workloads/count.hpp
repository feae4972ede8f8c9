// The exact result and tally of one algorithm on given segments.
#pragma once

#include <vector>

#include "catalogue/algorithm.hpp"
#include "costs/cost_models.hpp"
#include "formats/output.hpp"

namespace clipcount::analysis {

struct CountSettings {
  const Convention* convention = nullptr;
  std::optional<NamedCostModel> cost_model;
  bool trace = false;
  bool mean = false;  // run the 8 images of each segment, and average them
};

// The exit code is 1 if some run has no result.
Output count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments, const Rationals& bounds,
                      const CountSettings& settings);

}  // namespace clipcount::analysis
