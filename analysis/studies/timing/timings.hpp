// Measured times beside the costs that the counts predict.
#pragma once

#include "base/cost_models.hpp"
#include "output/formats/document.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

struct TimingSettings {
  NamedCostModel cost_model;
  Sampling sampling{};
};

Document time_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box, const Rationals& window,
                       const TimingSettings& settings);
Document time_in_file(Prover& prover, const Algorithms& algorithms, const SegmentFile& file, const Rationals& window,
                      const TimingSettings& settings);

// The table's two algorithms, and any others, on segments of each row of Bui and Skala's Table 1 or 2.
Document time_bui_skala_rows(int number, const Algorithms& others, const TimingSettings& settings);

// Measures this machine's cost model and writes it to a new file.
Document calibrate(const FilePath& file);

}  // namespace clipcount::analysis
