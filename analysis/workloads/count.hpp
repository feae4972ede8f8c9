#pragma once

#include <vector>

#include "reader/segment_reader.hpp"
#include "workloads/count_sheet.hpp"

namespace clipcount::analysis {

// The exact result and tally of one algorithm on each segment.
Output count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments, const Rationals& bounds,
                      const CountSettings& settings);
Output count_file(const Algorithm& algorithm, const SegmentFile& file, const Rationals& bounds,
                  const CountSettings& settings);

}  // namespace clipcount::analysis
