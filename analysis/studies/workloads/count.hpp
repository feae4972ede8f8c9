#pragma once

#include <vector>

#include "input/segments/segment_reader.hpp"
#include "output/counts.hpp"

namespace clipcount::analysis {

// The exact result and tally of one algorithm on each segment.
Document count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments, const Rationals& bounds,
                        const CountSettings& settings);
Document count_file(const Algorithm& algorithm, const SegmentFile& file, const Rationals& bounds,
                    const CountSettings& settings);

}  // namespace clipcount::analysis
