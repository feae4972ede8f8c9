// Measures a cost model on this machine, without looking at any algorithm.
#pragma once

#include "base/cost_models.hpp"

namespace clipcount::analysis {

// In nanoseconds, to two decimals.
WorkloadCostModel measure_operations();

}  // namespace clipcount::analysis
