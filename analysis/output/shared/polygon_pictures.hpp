// The data for a picture of a polygon that is clipped wrongly.
#pragma once

#include "base/json.hpp"
#include "studies/comparison/league.hpp"
#include "studies/rounding/stress.hpp"

namespace clipcount::analysis {

// Each gives one entry for each polygon clipper that is refuted, by the fault that its verdict leads with.
Json json_polygon_pictures(const std::vector<const Correctness*>& results);
Json json_polygon_pictures(const std::vector<Stress>& stresses);

}  // namespace clipcount::analysis
