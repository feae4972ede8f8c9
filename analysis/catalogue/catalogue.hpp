#pragma once

#include <string_view>
#include <vector>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

// A constant, built on first use. Approximate algorithms have the default tolerance.
const std::vector<Algorithm>& catalogue();

// Those that the exhaustive analyses can compare on a problem.
Algorithms exact_algorithms_for(Problem problem);

// Without clipcount's own. Claims about the whole catalogue keep to these.
Algorithms published_among(Algorithms algorithms);

// Throws BadInput if there is none of that name.
const Algorithm& catalogued(std::string_view name);

}  // namespace clipcount::analysis
