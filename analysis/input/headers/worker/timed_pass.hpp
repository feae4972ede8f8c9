// The loop that is timed, for the catalogue and for users' headers alike.
#pragma once

#include <array>
#include <chrono>
#include <clipcount/core/geometry.hpp>
#include <cstdint>
#include <vector>

namespace clipcount::worker {

struct Batch {
  Window<double> window;
  std::vector<Segment<double>> segments;
};

struct Pass {
  double seconds = 0;
  std::uint64_t visible = 0;
  double checksum = 0;  // of the visible parts; the same whichever way round the ends come back
};

// Every algorithm is inlined whole, so that none is at the mercy of the compiler's size limits.
template <class Clip>
[[gnu::noinline, gnu::flatten]] Pass timed_pass(const Clip& clipper, const Batch& batch) {
  std::uint64_t visible = 0;
  double checksum = 0;
  const Window<double> window = batch.window;
  const auto start = std::chrono::steady_clock::now();
  for (const Segment<double>& segment : batch.segments) {
    if (const auto clipped = clipper(segment, window)) {
      ++visible;
      checksum += (clipped->x1 + clipped->x2) + (2 * (clipped->y1 + clipped->y2));
    }
  }
  return {std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(), visible, checksum};
}

}  // namespace clipcount::worker
