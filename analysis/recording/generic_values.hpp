// The values of a run's formulas on one fixed input that has no coincidences. Two formulas that agree there are taken
// for the same quantity, whatever input the run had. The input's numbers are random, of 32 bits each.
#pragma once

#include <map>

#include "recording/playback.hpp"

namespace clipcount::analysis {

using NamedInput = std::map<std::string, Rational>;
NamedInput input_without_coincidences(const Strings& names);

// Nothing for an infinity, or for a number that a loop has made very long.
std::vector<std::optional<Rational>> generic_values_of(const std::vector<Formula>& formulas, const NamedInput& input);

}  // namespace clipcount::analysis
