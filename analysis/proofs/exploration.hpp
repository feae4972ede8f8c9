// One algorithm's paths, and all that is found from them. Each thing is found when it is first wanted, and then kept.
#pragma once

#include <mutex>
#include <unordered_map>

#include "catalogue/run.hpp"
#include "proofs/path_walker.hpp"

namespace clipcount::analysis {

struct ExecutionPath {
  Condition condition;
  Run<Symbolic> run;
};

struct AlgorithmPaths {
  std::vector<ExecutionPath> paths;  // each is taken by some real input, and no input takes two
  Gaps gaps;
  Evidence evidence;
  std::optional<Input<Rational>> failing_sample;  // because of which the walk was cut short
  CaseSet may_fault;                              // the cases that a path with a fault touches

  // Cases share a few lists of tallies. A case's list holds every tally that occurs in it, and perhaps others if
  // the algorithm branches inside the case.
  std::vector<std::vector<Tally>> tally_lists;
  std::vector<std::size_t> list_of_case;

  [[nodiscard]] const std::vector<Tally>& tallies_in(std::size_t case_id) const {
    return tally_lists[list_of_case[case_id]];
  }
};

// Where an algorithm's counts are not known, within some set of cases.
struct CountGaps {
  Gaps gaps;
  std::optional<FaultingInput> fault;  // an input that has no count at all; the gaps are then incomplete
  Evidence evidence;                   // for the paths too
};

using TalliesByCase = std::vector<std::vector<Tally>>;

// Different threads may ask at once. The algorithm must outlive its last use here.
class Exploration {
 public:
  Exploration(const Algorithm& algorithm, const Limits& limits, Restriction restriction)
      : algorithm_(algorithm),
        restriction_(std::move(restriction)),
        walker_(algorithm.problem(), limits, restriction_) {}

  const AlgorithmPaths& paths();

  // A concrete input on which it fails, if one of the samples does. No path is walked for it.
  const std::optional<Input<Rational>>& failing_sample();

  // Lends out the walker that found the paths: their conditions and results mean nothing to any other.
  void with_walker(const std::function<void(PathWalker&, const AlgorithmPaths&)>& use);

  // The same for the paths that a few questions to the solver find, where all of them may take minutes. It does nothing
  // if those are all, or if a sample fails.
  void with_first_paths(const std::function<void(PathWalker&, const AlgorithmPaths&)>& use);

  // A list that holds every tally that the algorithm can have, and perhaps others: it follows every branch, possible
  // or not. Empty if that meets a fault or runs out of budget.
  const std::vector<Tally>& tallies_at_most();

  // One input on each path that was found.
  const std::vector<Input<Rational>>& path_witnesses();

  // Nothing unless it is a user's code. It covers the paths if they have been walked, but does not walk them: in a
  // volume that takes minutes, and a claim may not need it.
  const std::optional<NativeCheck>& on_double();

  const CountGaps& gaps_in_counts(const CaseSet& scope);
  bool has_counts(const CaseSet& scope) { return !gaps_in_counts(scope).fault; }

  // As gaps_in_counts, but throws BadInput for a fault.
  const Gaps& require_counts(const CaseSet& scope);

  // Exactly the tallies that occur in each of these cases, which the contract must cover. Throws GaveUp or BadInput.
  TalliesByCase tallies_by_case(const CaseSet& cases);

 private:
  AlgorithmPaths walk_unless_refuted();

  const Algorithm& algorithm_;
  Restriction restriction_;
  std::recursive_mutex mutex_;  // over all that follows
  PathWalker walker_;
  std::optional<AlgorithmPaths> paths_;
  bool has_tried_samples_ = false;
  std::optional<Input<Rational>> failing_sample_;
  std::optional<std::vector<Tally>> tallies_at_most_;
  std::optional<std::vector<Input<Rational>>> witnesses_;
  std::optional<NativeCheck> on_double_;
  std::unordered_map<CaseSet, CountGaps> gaps_by_scope_;
};

}  // namespace clipcount::analysis
