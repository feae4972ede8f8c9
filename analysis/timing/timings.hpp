// Measured times beside the costs that the counts predict.
#pragma once

#include "costs/cost_models.hpp"
#include "formats/output.hpp"
#include "workloads/expectation.hpp"

namespace clipcount::analysis {

struct TimingSettings {
  NamedCostModel cost_model;
  Sampling sampling{};
};

Output time_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box, const Rationals& window,
                     const TimingSettings& settings);
Output time_in_file(Prover& prover, const Algorithms& algorithms, const SegmentFile& file, const Rationals& window,
                    const TimingSettings& settings);

// The table's two algorithms, and any others, on segments of each row of Bui and Skala's Table 1 or 2.
Output time_bui_skala_rows(int number, const Algorithms& others, const TimingSettings& settings);

// Measures this machine's cost model and writes it to a new file.
Output calibrate(const Path& file);

}  // namespace clipcount::analysis
