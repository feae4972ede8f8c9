#include "proofs/prover.hpp"

#include <algorithm>

#include "base/bad_input.hpp"
#include "base/progress.hpp"
#include "proofs/witness.hpp"

namespace clipcount::analysis {
namespace {

void list_tallies(AlgorithmPaths& exploration, std::size_t case_count) {
  std::vector<std::set<Tally>> by_case(case_count);
  for (const auto& [condition, run] : exploration.paths) {
    if (run.fault.has_value()) continue;
    for (const std::size_t case_id : members_of(condition.cases)) by_case[case_id].insert(run.tally);
  }
  std::map<std::set<Tally>, std::size_t> lists;
  for (const std::set<Tally>& tallies : by_case) {
    const auto [list, is_new] = lists.try_emplace(tallies, lists.size());
    if (is_new) exploration.tally_lists.emplace_back(tallies.begin(), tallies.end());
    exploration.list_of_case.push_back(list->second);
  }
}

}  // namespace

PathWalker& Prover::walker_for(Problem problem) {
  if (takes_polygons(problem)) {
    throw BadInput("polygons have no finite set of cases, so only count takes their clippers");
  }
  std::unique_ptr<PathWalker>& walker = walkers_[problem];
  if (!walker) walker = std::make_unique<PathWalker>(problem, limits_);
  return *walker;
}

const AlgorithmPaths& Prover::explore(const Algorithm& algorithm) {
  if (const auto known = explorations_.find(&algorithm); known != explorations_.end()) return known->second;
  require_provable(algorithm);
  PathWalker& walker = walker_for(algorithm.problem());
  const Domain& domain = walker.domain();
  walker.solver().begin_stage();
  Progress progress("exploring " + algorithm.name, "path");
  AlgorithmPaths exploration;
  std::size_t paths_allowed = limits_.paths;
  exploration.gaps = walker.explore(domain.everything(), paths_allowed, [&] {
    Run<Symbolic> run = run_counted(*algorithm.symbolic, domain.input(), limits_.operations);
    exploration.paths.push_back({walker.condition(), std::move(run)});
    progress.advance();
  });
  walker.solver().begin_stage();
  list_tallies(exploration, domain.case_count());
  return explorations_[&algorithm] = std::move(exploration);
}

const std::optional<std::vector<Tally>>& Prover::tallies_at_most(const Algorithm& algorithm) {
  constexpr std::size_t cheaper_by = 10;  // than a path that needs the solver
  const auto [entry, is_new] = supersets_.try_emplace(&algorithm);
  if (!is_new) return entry->second;
  Limits limits = limits_;
  limits.assume_possible = true;
  PathWalker walker(algorithm.problem(), limits);
  std::size_t paths_allowed = cheaper_by * limits.paths;
  std::set<Tally> tallies;
  bool faulted = false;
  const Gaps gaps = walker.explore(walker.domain().everything(), paths_allowed, [&] {
    if (faulted) return;
    const Run<Symbolic> run = run_counted(*algorithm.symbolic, walker.domain().input(), limits.operations);
    faulted = run.fault.has_value();
    tallies.insert(run.tally);
  });
  if (!faulted && gaps.unfinished.none()) entry->second.emplace(tallies.begin(), tallies.end());
  return entry->second;
}

const JointPaths& Prover::explore_together(const Algorithms& algorithms, std::size_t runs, std::size_t case_id) {
  Team& team =
      teams_.try_emplace({{algorithms.begin(), algorithms.end()}, runs}, Team{limits_.paths, {}}).first->second;
  if (const auto known = team.by_case.find(case_id); known != team.by_case.end()) return known->second;
  PathWalker& walker = walker_for(algorithms.front()->problem());
  const Domain& domain = walker.domain();
  JointPaths joint;
  joint.gaps = walker.explore(domain.within_case(domain.everything(), case_id), team.paths_allowed, [&] {
    std::map<const Algorithm*, Tally> totals;
    for (const Algorithm* algorithm : algorithms) {
      totals[algorithm] = total_over_images(*algorithm, *algorithm->symbolic, domain.input(), runs, limits_.operations);
    }
    joint.paths.push_back({walker.condition(), std::move(totals)});
  });
  return team.by_case[case_id] = std::move(joint);
}

CountGaps Prover::gaps_in_counts(const Algorithm& algorithm, const CaseSet& scope) {
  const AlgorithmPaths& exploration = explore(algorithm);
  PathWalker& walker = walker_for(algorithm.problem());
  Gaps gaps = exploration.gaps;
  for (const auto& [condition, run] : exploration.paths) {
    if (!run.fault) continue;
    try {
      for (const std::size_t case_id : simplest_first(walker.domain(), condition.cases & scope)) {
        const auto input = simple_input(walker, walker.domain().within_case(condition, case_id));
        if (!input) continue;
        const std::optional<Failure> fault = run_exactly(algorithm, *input).fault;
        if (!fault) throw GaveUp(limits_.long_path());
        return {gaps, FaultingInput{*fault, *input}};
      }
    } catch (const GaveUp& reason) {
      gaps.unfinished.add(reason.obstacle());
      gaps.unexplored |= condition.cases;
    }
  }
  return {gaps, std::nullopt};
}

Gaps Prover::require_counts(const Algorithm& algorithm, const CaseSet& scope) {
  const auto [gaps, fault] = gaps_in_counts(algorithm, scope);
  if (fault) throw NoCount(algorithm, *fault);
  return gaps;
}

std::vector<std::vector<Tally>> Prover::tallies_by_case(const Algorithm& algorithm, const CaseSet& scope) {
  const Gaps gaps = require_counts(algorithm, scope);
  if (!gaps.unfinished.none()) {
    const Obstacle& first = *gaps.unfinished.obstacles.begin();
    throw GaveUp({algorithm.name + ": " + first.cause, first.budget});
  }
  const AlgorithmPaths& exploration = explore(algorithm);
  PathWalker& walker = walker_for(algorithm.problem());
  walker.solver().begin_stage();
  std::vector<std::vector<Tally>> tallies(walker.domain().case_count());
  for (const auto& [condition, run] : exploration.paths) {
    if (run.fault.has_value()) continue;
    for (const std::size_t case_id : members_of(condition.cases & scope)) {
      if (std::ranges::count(tallies[case_id], run.tally) > 0) continue;
      const bool is_only_tally = exploration.tallies_in(case_id).size() == 1;
      if (is_only_tally || walker.is_possible(walker.domain().within_case(condition, case_id))) {
        tallies[case_id].push_back(run.tally);
      }
    }
  }
  return tallies;
}

}  // namespace clipcount::analysis
