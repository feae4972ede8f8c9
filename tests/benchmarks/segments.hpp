#pragma once

#include <clipcount/core/geometry.hpp>
#include <random>
#include <vector>

namespace clipcount::benchmarks {

// Ends uniform in a square three times the size of the window -1,-1,1,1.
template <class Num>
std::vector<Segment<Num>> random_segments(std::size_t count) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> coordinate(-3, 3);
  const auto next = [&] { return Num(coordinate(random)); };
  std::vector<Segment<Num>> segments;
  segments.reserve(count);
  while (segments.size() < count) segments.push_back({next(), next(), next(), next()});
  return segments;
}

}  // namespace clipcount::benchmarks
