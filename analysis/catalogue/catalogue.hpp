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

// The name is as people type it: in any letter case, abbreviated as CS or LB, or with the authors in full.
const Algorithm* find_catalogued(std::string_view name);  // null if there is none
const Algorithm& catalogued(std::string_view name);       // throws BadInput

}  // namespace clipcount::analysis
