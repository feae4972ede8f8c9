#pragma once

#include <cstddef>

namespace clipcount::analysis {

struct Sampling {
  unsigned seed = 1;
  unsigned samples = 5000;  // for counts that cannot be integrated
  unsigned repeats = 11;    // of a timed pass
};

}  // namespace clipcount::analysis
