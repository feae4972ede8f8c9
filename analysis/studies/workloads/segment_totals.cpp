#include "studies/workloads/segment_totals.hpp"

#include <algorithm>
#include <limits>

namespace clipcount::analysis {

SegmentTotals::SegmentTotals(Prover& prover, const Algorithms& algorithms, const Rationals& window)
    : algorithms_(algorithms),
      window_(window),
      classifier_(window),
      to_run_(all_cases().size()),
      counts_(all_cases().size()),
      column_of_case_(all_cases().size()),
      successions_(all_cases().size()) {
  for (const Algorithm* algorithm : algorithms) {
    settled_.push_back(settled_by_cases(prover, *algorithm));
    totals_.emplace_back(*algorithm, Expectation::Method::counted);
    for (std::size_t id = 0; id < to_run_.size(); ++id) {
      if (!settled_.back()[id].is_whole()) to_run_[id].push_back(settled_.size() - 1);
    }
  }
}

void SegmentTotals::add(std::span<const Coordinate> ends, const std::function<std::string()>& place) {
  const std::size_t id = classifier_.case_of(ends);
  if (++counts_[id] == 1) {
    column_of_case_[id] = cases_met_.size();
    cases_met_.push_back(id);
  }
  note_succession(id);
  run_where_unsettled(id, ends, place);
  previous_ = id;
  if (++segments_ % std::numeric_limits<std::uint32_t>::max() == 0) hand_over_successions();
}

void SegmentTotals::note_succession(std::size_t id) {
  if (!previous_) {
    for (std::size_t index = 0; index < totals_.size(); ++index) {
      if (settled_[index][id].is_whole()) totals_[index].follow_with(*settled_[index][id].branches);
    }
    return;
  }
  waiting_.emplace_back(id, column_of_case_[*previous_]);
  if (constexpr std::size_t most_waiting = 1 << 16; waiting_.size() == most_waiting) count_waiting_successions();
  for (const std::size_t index : to_run_[*previous_]) {
    if (settled_[index][id].is_whole()) totals_[index].follow_with(*settled_[index][id].branches);
  }
}

// The table may not fit in the cache. In a loop of their own, many of its cells are fetched at once.
void SegmentTotals::count_waiting_successions() {
  for (const std::size_t id : cases_met_) successions_[id].resize(cases_met_.size());
  for (const auto& [id, column] : waiting_) ++successions_[id][column];
  waiting_.clear();
}

void SegmentTotals::run_where_unsettled(std::size_t id, std::span<const Coordinate> ends,
                                        const std::function<std::string()>& place) {
  if (to_run_[id].empty()) return;
  Input<Rational> input{{}, window_};
  for (const Coordinate& end : ends) input.ends.push_back(end.exact());
  for (const std::size_t index : to_run_[id]) {
    require_valid_ends(algorithms_[index]->problem(), input.ends, place());
    if (previous_ && settled_[index][*previous_].is_whole())
      totals_[index].pass_over(*settled_[index][*previous_].branches);
    totals_[index].run_on(input);
  }
}

// A pair with an unsettled case in it was dealt with as it came. Many cases take the same branches, so their counts are
// added up first.
void SegmentTotals::hand_over_successions(const std::vector<Settled>& settled, RunTotals& totals) const {
  std::map<const std::string*, std::vector<std::size_t>> cases_by_sequence;
  for (const std::size_t id : cases_met_)
    cases_by_sequence[settled[id].is_whole() ? settled[id].branches : nullptr].push_back(id);
  for (const auto& [branches, ids] : cases_by_sequence) {
    if (branches == nullptr) continue;
    std::vector<std::uint64_t> by_column(cases_met_.size());
    for (const std::size_t id : ids)
      std::transform(successions_[id].begin(), successions_[id].end(), by_column.begin(), by_column.begin(),
                     std::plus<>());
    BranchMisses::Sequence& sequence = totals.sequence_of(*branches);
    for (const auto& [previous, previous_ids] : cases_by_sequence) {
      std::uint64_t runs = 0;
      for (const std::size_t id : previous_ids) runs += by_column[column_of_case_[id]];
      if (runs > 0 && previous != nullptr) sequence.follow(*previous, *branches, static_cast<double>(runs));
    }
  }
}

void SegmentTotals::hand_over_successions() {
  count_waiting_successions();
  for (std::size_t index = 0; index < totals_.size(); ++index) hand_over_successions(settled_[index], totals_[index]);
  for (std::vector<std::uint32_t>& row : successions_) row.clear();
}

std::vector<double> SegmentTotals::case_shares() const {
  std::vector<double> shares = counts_;
  for (double& share : shares) share /= static_cast<double>(segments_);
  return shares;
}

std::vector<Expectation> SegmentTotals::finish() {
  hand_over_successions();
  std::vector<Expectation> expectations;
  for (std::size_t index = 0; index < totals_.size(); ++index) {
    for (const std::size_t id : cases_met_) {
      if (settled_[index][id].is_whole()) totals_[index].add(settled_[index][id], counts_[id]);
    }
    expectations.push_back(totals_[index].finished(segments_));
  }
  return expectations;
}

}  // namespace clipcount::analysis
