#pragma once

#include <clipcount/core/geometry.hpp>
#include <vector>

#include "studies/workloads/sampling.hpp"

namespace clipcount::benchmarks {

// Ends uniform in a square three times the size of the window -1,-1,1,1.
template <class Num>
std::vector<Segment<Num>> random_segments(std::size_t count) {
  analysis::SpaceSampler<double> sampler({-3, -3, 3, 3}, 1);
  std::vector<Segment<Num>> segments;
  segments.reserve(count);
  while (segments.size() < count) {
    const std::vector<double> ends = sampler.next_points();
    segments.push_back({Num(ends[0]), Num(ends[1]), Num(ends[2]), Num(ends[3])});
  }
  return segments;
}

}  // namespace clipcount::benchmarks
