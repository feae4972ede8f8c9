#pragma once

#include <cstddef>

namespace clipcount::analysis {

struct Sampling {
  unsigned seed = 1;
  std::size_t samples = 5000;  // for counts that cannot be integrated
  std::size_t repeats = 11;    // of a timed pass
};

}  // namespace clipcount::analysis
