#pragma once

#include <string_view>
#include <vector>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

const std::vector<Algorithm>& catalogue();

// Those that the exhaustive analyses can compare on a problem.
Algorithms exact_algorithms_for(Problem problem);

// Throws BadInput if there is none of that name.
const Algorithm& catalogued(std::string_view name);

}  // namespace clipcount::analysis
