// The exact result and tally of one algorithm on given segments.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <vector>

#include "catalogue/algorithm.hpp"
#include "formats/output.hpp"

namespace clipcount::analysis {

// The exit code is 1 if some run has no result.
Output count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments, const Rationals& bounds,
                      const Convention& convention, bool with_trace);

}  // namespace clipcount::analysis
