// Included before a user's header, so that it needs no includes of its own.
#pragma once

#include <algorithm>
#include <array>
#include <cfloat>
#include <clipcount/core/geometry.hpp>
#include <clipcount/core/select.hpp>
#include <clipcount/counted/std_math.hpp>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <optional>
#include <sys/resource.h>
#include <utility>
#include <vector>

#include "problems/definitions/list.hpp"

namespace clipcount::worker {

inline void limit_own_process() {
  constexpr rlim_t most_memory = rlim_t{2} << 30;
  [[maybe_unused]] const rlimit memory{most_memory, most_memory};
  const rlimit no_core_file{0, 0};
#ifndef CLIPCOUNT_CHECKED  // AddressSanitizer reserves far more than it uses, and has a limit of its own
  setrlimit(RLIMIT_DATA, &memory);
#endif
  setrlimit(RLIMIT_CORE, &no_core_file);
}

}  // namespace clipcount::worker

// Shipped code calls these without std::.
using std::isfinite;
using std::isinf;
using std::isnan;

using clipcount::select;

// These work on Num, whatever that is.
#define fabsf fabs
#define fminf fmin
#define fmaxf fmax

// A header may hold a test program of its own.
#define main clipcount_unused_main
