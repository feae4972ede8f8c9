#include "studies/workloads/branch_misses.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

namespace clipcount::analysis {
namespace {

struct WeighedRun {
  const std::string* branches;
  double weight;
  int misses = 0;
};

double weight_of(std::span<const WeighedRun> runs) {
  return std::accumulate(runs.begin(), runs.end(), 0.0,
                         [](double sum, const WeighedRun& run) { return sum + run.weight; });
}

// The runs are sorted, and have gone the same way through `depth` tests.
std::vector<std::span<WeighedRun>> sides_at(std::size_t depth, std::span<WeighedRun> runs) {
  std::vector<std::span<WeighedRun>> sides;
  auto first = runs.begin() + (runs.front().branches->size() == depth ? 1 : 0);
  while (first != runs.end()) {
    const auto last = std::find_if(
        first, runs.end(), [&](const WeighedRun& run) { return (*run.branches)[depth] != (*first->branches)[depth]; });
    sides.emplace_back(first, last);
    first = last;
  }
  return sides;
}

}  // namespace

void BranchMisses::add(const std::string& branches, double weight) {
  // An algorithm that bisects takes a new way for nearly every row of a file. Its later branches are then left out.
  constexpr std::size_t most_ways = 100'000, branches_kept = 32;
  const bool is_kept_whole = weights_.size() < most_ways || weights_.contains(branches);
  weights_[is_kept_whole ? branches : branches.substr(0, branches_kept)] += weight;
}

std::map<int, double> BranchMisses::shares() const {
  std::vector<WeighedRun> runs;
  for (const auto& [branches, weight] : weights_) runs.push_back({&branches, weight});
  for (std::vector<std::pair<std::size_t, std::span<WeighedRun>>> open{{0, runs}}; !open.empty();) {
    const auto [depth, alike] = open.back();
    open.pop_back();
    if (alike.size() < 2) continue;
    const std::vector<std::span<WeighedRun>> sides = sides_at(depth, alike);
    const auto guessed = std::ranges::max_element(sides, {}, weight_of);
    for (const std::span<WeighedRun>& side : sides) {
      for (WeighedRun& run : side) run.misses += &side == &*guessed ? 0 : 1;
      open.emplace_back(depth + 1, side);
    }
  }
  std::map<int, double> shares;
  const double whole = weight_of(runs);
  for (const WeighedRun& run : runs) shares[run.misses] += run.weight / whole;
  return shares;
}

}  // namespace clipcount::analysis
