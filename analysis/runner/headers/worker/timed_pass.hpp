// The loop that is timed, for the catalogue and for users' headers alike.
#pragma once

#include <array>
#include <chrono>
#include <clipcount/core/detail/flat_call.hpp>
#include <cstdint>
#include <vector>

namespace clipcount::worker {

struct Batch {
  Problem problem = Problem::segment;
  std::array<double, 4> bounds{};
  std::vector<double> ends{};  // one segment after another

  [[nodiscard]] std::size_t size() const { return ends.size() / detail::coordinate_count(problem); }
  void add(const Segment<double>& segment) {
    ends.insert(ends.end(), {segment.x1, segment.y1, segment.x2, segment.y2});
  }
};

struct Pass {
  double seconds = 0;
  std::uint64_t visible = 0;
  double checksum = 0;  // of the visible parts; the same whichever way round the ends come back
};

// Every algorithm is inlined whole, so that none is at the mercy of the compiler's size limits.
template <Problem Kind, class Clip>
[[gnu::noinline, gnu::flatten]] Pass timed_pass(const Clip& clipper, const Batch& batch) {
  std::uint64_t visible = 0;
  double checksum = 0;
  constexpr std::size_t axes = detail::coordinate_count(Kind) / 2;
  const std::array<double, 4> bounds = batch.bounds;
  const auto start = std::chrono::steady_clock::now();
  for (const double *ends = batch.ends.data(), *last = ends + batch.ends.size(); ends != last; ends += 2 * axes) {
    if (const auto clipped = detail::call_flat<Kind>(clipper, ends, bounds.data())) {
      const auto coordinates = detail::coordinates_of(*clipped);
      double sum = coordinates[0] + coordinates[axes];
      for (std::size_t axis = 1; axis < axes; ++axis)
        sum += static_cast<double>(axis + 1) * (coordinates[axis] + coordinates[axes + axis]);
      ++visible;
      checksum += sum;
    }
  }
  return {std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(), visible, checksum};
}

}  // namespace clipcount::worker
