// Random points that are uniform in a box.
#pragma once

#include <random>
#include <vector>

#include "base/rational.hpp"

namespace clipcount::analysis {

struct Sampling {
  unsigned seed = 1;
  unsigned samples = 5000;  // for counts that cannot be integrated
  unsigned repeats = 11;    // of a timed pass
};

// Num is Rational or double. The box is given by its low corner and then its high one.
template <class Num>
class SpaceSampler {
 public:
  SpaceSampler(std::vector<Num> box, unsigned seed) : box_(std::move(box)), random_(seed) {}

  // The coordinates of so many points.
  std::vector<Num> next_points(std::size_t points = 2) {
    std::vector<Num> ends(points * box_.size() / 2);
    for (std::size_t i = 0, axes = box_.size() / 2; i < ends.size(); ++i) {
      const Num &low = box_[i % axes], &high = box_[axes + (i % axes)];
      ends[i] = low + ((high - low) * next_fraction());
    }
    return ends;
  }

 private:
  static constexpr bool is_exact = std::is_same_v<Num, Rational>;

  // An exact fraction is the middle of one of 2^32 equal parts, which keeps its numerator short.
  Num next_fraction() {
    if constexpr (is_exact) {
      return Rational((2 * Integer(random_())) + 1, Integer(1) << 33U);
    } else {
      return std::generate_canonical<double, std::numeric_limits<double>::digits>(random_);
    }
  }

  std::vector<Num> box_;
  std::conditional_t<is_exact, std::mt19937, std::mt19937_64> random_;
};

}  // namespace clipcount::analysis
