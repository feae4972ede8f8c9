#pragma once

#include <vector>

#include "cases/cases.hpp"
#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

// The tally of an exact run on each case's witness, by case id. A case outside the algorithm's problem counts nothing.
std::vector<Tally> witness_tallies(const Algorithm& algorithm);

}  // namespace clipcount::analysis
