// Mean counts and costs.
#pragma once

#include "output/formats/document.hpp"
#include "studies/counts/polygon_growth.hpp"
#include "studies/workloads/four_spaces.hpp"
#include "studies/workloads/window_size.hpp"

namespace clipcount::analysis {

// Such as "ends uniform in -3,-3,3,3, window -1,-1,1,1".
std::string description_of(const Workload& workload);

// What was sampled, or what the reader of the file passed over.
Strings notes_on(const Workload& workload);

Document workload_document(const Workload& workload, const Pricing& pricing);

// In the layout of the optimal-tree paper's tables.
Document four_spaces_document(const FourSpaces& spaces);

Document window_size_document(const WindowSizeCosts& curves);
Document polygon_growth_document(const PolygonGrowth& growth);

}  // namespace clipcount::analysis
