// Times algorithms on double, in turns, so that a change in the machine's speed falls on all alike.
#pragma once

#include "catalogue/algorithm.hpp"
#include "studies/timing/native_timer.hpp"

namespace clipcount::analysis {

struct Timing {
  double nanoseconds = 0;  // a segment: the median of the repeats
  double spread = 0;       // their interquartile range
  worker::Pass pass;       // its checksum
};

class Stopwatch {
 public:
  // Throws BadInput for an algorithm outside the plane, and `time` does for a header that crashes or spins.
  Stopwatch(const Algorithms& algorithms, std::size_t repeats);

  [[nodiscard]] std::vector<Timing> time(const worker::Batch& batch) const;

 private:
  std::vector<Timer> timers_;
  std::size_t repeats_;
};

}  // namespace clipcount::analysis
