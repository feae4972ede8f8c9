#pragma once

#include <vector>

#include "proofs/prover.hpp"

namespace clipcount::analysis {

// Inputs on which to hold a header's code on double to its recording: one from each path, and one from each generic
// case. With no paths, all of the domain's simple samples.
std::vector<Input<double>> inputs_on_double(PathWalker& walker, const std::vector<ExecutionPath>& paths);

// For a check that found a difference.
Obstacle differs_on_double(const Algorithm& algorithm);

}  // namespace clipcount::analysis
