#pragma once

#include <string_view>
#include <vector>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

std::vector<Algorithm> make_catalogue(const Rational& tolerance);

// With the default tolerance.
const std::vector<Algorithm>& catalogue();

// Those that the exhaustive analyses can compare on a problem.
Algorithms exact_algorithms_for(Problem problem);

// Throws BadInput if there is none of that name.
const Algorithm& catalogued(std::string_view name);

// Why the exhaustive commands leave out an approximate algorithm or a polygon clipper.
std::string why_left_out(const Algorithm& algorithm);

}  // namespace clipcount::analysis
