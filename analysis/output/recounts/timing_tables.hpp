#pragma once

#include "output/formats/document.hpp"
#include "studies/recounts/timing_tables.hpp"

namespace clipcount::analysis {

// The improvements over Cohen-Sutherland. The JSON also has the times and costs behind them.
Document timing_table_document(const TimingTable& recounted);

}  // namespace clipcount::analysis
