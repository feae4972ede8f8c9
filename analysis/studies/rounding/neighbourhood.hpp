// What a clipper does on the machine numbers next to a failing input. After Kettner, Mehlhorn, Pion, Schirra and Yap,
// "Classroom examples of robustness problems in geometric computations", 2008.
#pragma once

#include "studies/rounding/stress.hpp"

namespace clipcount::analysis {

struct Neighbourhood {
  enum class Pixel : std::uint8_t { miss, visible, wrong, no_result, not_tried };

  // One end moves and the other stays. Rows run upwards and columns rightwards, with the failing input in the middle.
  using Picture = std::vector<std::vector<Pixel>>;

  static constexpr int reach = 16;  // ulps, each way

  MachineFault fault;
  std::array<Picture, 2> by_end;
};

// Around the counterexample of a run that is refuted.
Neighbourhood neighbourhood_of(const Stress& stress);

}  // namespace clipcount::analysis
