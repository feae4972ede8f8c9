// Reads a file of segments.
#pragma once

#include <vector>

#include "exact/problem.hpp"
#include "support/files.hpp"

namespace clipcount::analysis {

// One segment a line, as comma-separated numbers, under an optional header that names them in order.
std::vector<Rationals> read_segments(const Path& path, Problem problem);

}  // namespace clipcount::analysis
