// The loop that is timed, for the catalogue and for users' headers alike.
#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <functional>
#include <vector>

#include "problems/definitions/signatures.hpp"

namespace clipcount::analysis {

struct ClipProblem;

struct TimedBatch {
  const ClipProblem* problem = nullptr;  // a worker knows its own
  std::vector<double> bounds{};
  std::vector<double> ends{};          // one segment or polygon after another
  std::vector<std::uint64_t> sizes{};  // the number of vertices of each polygon; empty for segments

  [[nodiscard]] std::size_t size() const;
  void add(const Segment<double>& segment) {
    ends.insert(ends.end(), {segment.x1, segment.y1, segment.x2, segment.y2});
  }
};

struct TimedPass {
  double seconds = 0;
  std::uint64_t visible = 0;
  double checksum = 0;  // of the visible parts; the same whichever way round the ends come back
};

using Timer = std::function<TimedPass(const TimedBatch&)>;

// The checksum of a polygon is twice its area in x and y, since its vertices differ from one algorithm to another.
template <class Definition, class Clip>
  requires(Definition::signature.takes_polygon)
[[gnu::noinline, gnu::flatten]] TimedPass timed_pass(const Clip& clipper, const TimedBatch& batch) {
  std::vector<decltype(Definition::subject_from(batch.ends.data(), 0))> subjects;
  for (const double* first = batch.ends.data(); const std::uint64_t size : batch.sizes) {
    subjects.push_back(Definition::subject_from(first, size * Definition::signature.axes));
    first += size * Definition::signature.axes;
  }
  TimedPass pass;
  const auto start = std::chrono::steady_clock::now();
  for (const auto& subject : subjects) {
    const auto clipped = Definition::call(clipper, subject, batch.bounds.data());
    if (!clipped) continue;
    const auto& ring = *clipped;
    double area = 0;
    for (std::size_t i = 2; i < ring.size(); ++i)
      area += ((ring[i - 1].x - ring[0].x) * (ring[i].y - ring[0].y)) -
              ((ring[i - 1].y - ring[0].y) * (ring[i].x - ring[0].x));
    ++pass.visible;
    pass.checksum += area < 0 ? -area : area;
  }
  pass.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return pass;
}

// Every algorithm is inlined whole, so that none is at the mercy of the compiler's size limits.
template <class Definition, class Clip>
[[gnu::noinline, gnu::flatten]] TimedPass timed_pass(const Clip& clipper, const TimedBatch& batch) {
  std::uint64_t visible = 0;
  double checksum = 0;
  constexpr std::size_t axes = Definition::signature.dimension();
  const auto bounds = numbers_as<Definition::signature.bound_count(), double>(batch.bounds.data(), batch.bounds.size(),
                                                                              std::identity());
  const auto window = Definition::window_from(bounds.data(), bounds.size());
  const auto start = std::chrono::steady_clock::now();
  for (const double *ends = batch.ends.data(), *last = ends + batch.ends.size(); ends != last; ends += 2 * axes) {
    const auto clipped = Definition::call(clipper, ends, window);
    if constexpr (Definition::signature.is_yes_or_no()) {
      visible += clipped ? 1 : 0;
    } else if (clipped) {
      const auto coordinates = coordinates_of(*clipped);
      double sum = coordinates[0] + coordinates[axes];
      for (std::size_t axis = 1; axis < axes; ++axis)
        sum += static_cast<double>(axis + 1) * (coordinates[axis] + coordinates[axes + axis]);
      ++visible;
      checksum += sum;
    }
  }
  return {std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(), visible, checksum};
}

}  // namespace clipcount::analysis
