// Any algorithms' counts, by region pair, outcome or case.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <string_view>
#include <vector>

#include "catalogue/algorithm.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {

struct TabulatedAlgorithm {
  const Algorithm* algorithm = nullptr;
  std::vector<std::vector<Tally>> tallies;  // by case id: every tally that some segment of the case has
};

enum class Breakdown : std::uint8_t { region_pair, outcome, single_case };

// Throws BadInput.
Breakdown breakdown_named(std::string_view name);

Document algorithm_table(const std::vector<TabulatedAlgorithm>& algorithms, Breakdown by, const Convention& convention,
                         bool generic_only);

}  // namespace clipcount::analysis
