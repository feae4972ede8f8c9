#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace clipcount::analysis {

// From 1 for the smallest. Equal values share the mean of their places.
inline std::vector<double> ranks_of(const std::vector<double>& values) {
  std::vector<double> ranks;
  for (const double value : values) {
    const auto smaller = std::ranges::count_if(values, [&](double other) { return other < value; });
    ranks.push_back(static_cast<double>((2 * smaller) + std::ranges::count(values, value) + 1) / 2);
  }
  return ranks;
}

// Spearman's. Nothing if either list is all ties.
inline std::optional<double> rank_correlation(const std::vector<double>& first, const std::vector<double>& second) {
  const std::vector<double> a = ranks_of(first), b = ranks_of(second);
  const double mean = static_cast<double>(a.size() + 1) / 2;
  double ab = 0, aa = 0, bb = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    ab += (a[i] - mean) * (b[i] - mean);
    aa += (a[i] - mean) * (a[i] - mean);
    bb += (b[i] - mean) * (b[i] - mean);
  }
  return aa * bb > 0 ? std::optional(ab / std::sqrt(aa * bb)) : std::nullopt;
}

}  // namespace clipcount::analysis
