#include "studies/workloads/branch_misses.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

namespace clipcount::analysis {
namespace {

struct WeighedRun {
  const std::string* branches;
  const BranchMisses::Sequence* sequence;
  int misses = 0;
};

double weight_of(std::span<const WeighedRun> runs) {
  return std::accumulate(runs.begin(), runs.end(), 0.0,
                         [](double sum, const WeighedRun& run) { return sum + run.sequence->weight; });
}

double guessed_ideally_at(std::size_t depth, const BranchMisses::Sequence& sequence) {
  const std::span so_far = std::span(sequence.guessed_from).first(std::min(depth + 1, sequence.guessed_from.size()));
  return std::accumulate(so_far.begin(), so_far.end(), 0.0);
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

void BranchMisses::Sequence::follow(const std::string& previous, const std::string& branches, double runs) {
  const auto [here, there] = std::ranges::mismatch(branches, previous);
  if (here == branches.end()) return;
  const bool departs = there != previous.end();
  const auto depth = static_cast<std::size_t>(here - branches.begin()) + (departs ? 1 : 0);
  departures += departs ? runs : 0;
  if (guessed_from.size() <= depth) guessed_from.resize(depth + 1);
  guessed_from[depth] += runs;
}

BranchMisses::Sequence& BranchMisses::add(const std::string& branches, double weight) {
  // An algorithm that bisects takes a new sequence of branches for nearly every row of a file. Its later branches are
  // then left out.
  constexpr std::size_t most_sequences = 100'000, branches_kept = 32;
  const bool is_kept_whole = sequences_.size() < most_sequences || sequences_.contains(branches);
  Sequence& sequence = sequences_[is_kept_whole ? branches : branches.substr(0, branches_kept)];
  sequence.weight += weight;
  return sequence;
}

BranchMisses::Totals BranchMisses::totals() const {
  std::vector<WeighedRun> runs;
  double in_order = 0;
  for (const auto& [branches, sequence] : sequences_) {
    runs.push_back({&branches, &sequence});
    in_order += sequence.departures;
  }
  for (std::vector<std::pair<std::size_t, std::span<WeighedRun>>> open{{0, runs}}; !open.empty();) {
    const auto [depth, alike] = open.back();
    open.pop_back();
    if (alike.size() < 2) continue;
    const std::vector<std::span<WeighedRun>> sides = sides_at(depth, alike);
    const auto guessed = std::ranges::max_element(sides, {}, weight_of);
    for (const std::span<WeighedRun>& side : sides) {
      open.emplace_back(depth + 1, side);
      if (&side == &*guessed) continue;
      for (WeighedRun& run : side) {
        ++run.misses;
        in_order += guessed_ideally_at(depth, *run.sequence);
      }
    }
  }
  std::map<int, double> shares;
  const double whole = weight_of(runs);
  for (const WeighedRun& run : runs) shares[run.misses] += run.sequence->weight / whole;
  return {shares, in_order / whole};
}

}  // namespace clipcount::analysis
