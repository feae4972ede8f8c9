// Who leads whom in an evaluation: over the rows of a paper's table, and over the sizes of the window.
#pragma once

#include "studies/recounts/published.hpp"

namespace clipcount::analysis {

// In how many rows one algorithm's figure is surely below a rival's, surely above it, or equal to it.
struct LeadInRows {
  std::size_t rows = 0, lower = 0, higher = 0, equal = 0;

  [[nodiscard]] std::size_t overlapping() const { return rows - lower - higher - equal; }

  friend bool operator==(const LeadInRows&, const LeadInRows&) = default;
};

// One for the first rival against each of the others.
std::vector<LeadInRows> leads_in(const std::vector<RecountedRow>& rows, const Rivals& rivals, std::string_view column);

// A stretch of sizes of the window over which the same algorithms have the least mean cost.
struct LeadBySize {
  std::vector<std::size_t> cheapest;  // the algorithms' places in the comparison
  int first_percent = 0, last_percent = 0;

  friend bool operator==(const LeadBySize&, const LeadBySize&) = default;
};

// `costs` has for each algorithm a cost for each size of WindowSizeCosts.
std::vector<LeadBySize> leads_by_size(const std::vector<std::vector<double>>& costs);

}  // namespace clipcount::analysis
