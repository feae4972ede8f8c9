#include "proofs/prover.hpp"

#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "catalogue/replay_command.hpp"
#include "proofs/witness.hpp"
#include "support/bad_input.hpp"
#include "support/progress.hpp"

namespace clipcount::analysis {
namespace {

void list_tallies(Exploration& exploration, std::size_t cell_count) {
  std::vector<std::set<Tally>> by_cell(cell_count);
  for (const auto& [condition, run] : exploration.paths) {
    if (!run.fault.empty()) continue;
    for (const std::size_t cell : members_of(condition.cells)) by_cell[cell].insert(run.tally);
  }
  std::map<std::set<Tally>, std::size_t> lists;
  for (const std::set<Tally>& tallies : by_cell) {
    const auto [list, is_new] = lists.try_emplace(tallies, lists.size());
    if (is_new) exploration.tally_lists.emplace_back(tallies.begin(), tallies.end());
    exploration.list_of_cell.push_back(list->second);
  }
}

}  // namespace

Explorer& Prover::explorer_for(Problem problem) {
  if (takes_polygons(problem)) {
    throw BadInput("polygons have no finite set of cases, so only count takes their clippers");
  }
  std::unique_ptr<Explorer>& explorer = explorers_[problem];
  if (!explorer) explorer = std::make_unique<Explorer>(problem, limits_);
  return *explorer;
}

const Exploration& Prover::explore(const Algorithm& algorithm) {
  if (const auto known = explorations_.find(&algorithm); known != explorations_.end()) return known->second;
  if (!algorithm.symbolic) throw BadInput("{}", why_left_out(algorithm));
  Explorer& explorer = explorer_for(algorithm.problem());
  const Space& space = explorer.space();
  explorer.solver().begin_stage();
  Progress progress("exploring " + algorithm.name);
  Exploration exploration;
  std::size_t paths_allowed = limits_.paths;
  exploration.coverage = explorer.explore(space.everything(), paths_allowed, [&] {
    Run<Symbolic> run = run_counted(algorithm.symbolic, space.input(), limits_.operations);
    exploration.paths.push_back({explorer.condition(), std::move(run)});
    progress.update(exploration.paths.size(), "path");
  });
  explorer.solver().begin_stage();
  list_tallies(exploration, space.cell_count());
  return explorations_[&algorithm] = std::move(exploration);
}

const std::optional<std::vector<Tally>>& Prover::tallies_at_most(const Algorithm& algorithm) {
  constexpr std::size_t cheaper_by = 10;  // than a path that needs the solver
  const auto [entry, is_new] = supersets_.try_emplace(&algorithm);
  if (!is_new) return entry->second;
  Limits limits = limits_;
  limits.assume_possible = true;
  Explorer explorer(algorithm.problem(), limits);
  std::size_t paths_allowed = cheaper_by * limits.paths;
  std::set<Tally> tallies;
  bool faulted = false;
  const Coverage coverage = explorer.explore(explorer.space().everything(), paths_allowed, [&] {
    if (faulted) return;
    const Run<Symbolic> run = run_counted(algorithm.symbolic, explorer.space().input(), limits.operations);
    faulted = !run.fault.empty();
    tallies.insert(run.tally);
  });
  if (!faulted && coverage.shortfall.none()) entry->second.emplace(tallies.begin(), tallies.end());
  return entry->second;
}

const JointExploration& Prover::explore_together(const Algorithms& algorithms, std::size_t runs, std::size_t cell) {
  Team& team =
      teams_.try_emplace({{algorithms.begin(), algorithms.end()}, runs}, Team{limits_.paths, {}}).first->second;
  if (const auto known = team.by_cell.find(cell); known != team.by_cell.end()) return known->second;
  Explorer& explorer = explorer_for(algorithms.front()->problem());
  const Space& space = explorer.space();
  JointExploration joint;
  joint.coverage = explorer.explore(space.within_cell(space.everything(), cell), team.paths_allowed, [&] {
    std::map<const Algorithm*, Tally> totals;
    for (const Algorithm* algorithm : algorithms) {
      totals[algorithm] = total_over_images(*algorithm, &Algorithm::symbolic, space.input(), runs, limits_.operations);
    }
    joint.paths.push_back({explorer.condition(), std::move(totals)});
  });
  return team.by_cell[cell] = std::move(joint);
}

std::string Prover::reason_for_long_path() const {
  return fmt::format("a path is longer than {} operations of one kind; raise --max-operations", limits_.operations);
}

Coverage Prover::gaps_in_counts(const Algorithm& algorithm, const Cells& scope) {
  const Exploration& exploration = explore(algorithm);
  Explorer& explorer = explorer_for(algorithm.problem());
  Coverage gaps = exploration.coverage;
  for (const auto& [condition, run] : exploration.paths) {
    if (run.fault.empty()) continue;
    try {
      for (const std::size_t cell : plainest_first(explorer.space(), condition.cells & scope)) {
        const auto input = simple_input(explorer, explorer.space().within_cell(condition, cell));
        if (!input) continue;
        const std::string fault = run_exactly(algorithm, *input).fault;
        if (fault.empty()) throw GaveUp(reason_for_long_path());
        throw BadInput("{} has no count where it faults ({}): {}", algorithm.name, fault,
                       replay_command(algorithm, *input));
      }
    } catch (const GaveUp& reason) {
      gaps.shortfall.add(reason.what());
      gaps.unexplored |= condition.cells;
    }
  }
  return gaps;
}

bool Prover::has_counts(const Algorithm& algorithm, const Cells& scope) {
  explore(algorithm);
  try {
    gaps_in_counts(algorithm, scope);
    return true;
  } catch (const BadInput&) {
    return false;
  }
}

std::vector<std::vector<Tally>> Prover::tallies_by_cell(const Algorithm& algorithm, const Cells& scope) {
  const Coverage gaps = gaps_in_counts(algorithm, scope);
  if (!gaps.shortfall.none()) throw GaveUp(algorithm.name + ": " + *gaps.shortfall.reasons.begin());
  const Exploration& exploration = explore(algorithm);
  Explorer& explorer = explorer_for(algorithm.problem());
  explorer.solver().begin_stage();
  std::vector<std::vector<Tally>> tallies(explorer.space().cell_count());
  for (const auto& [condition, run] : exploration.paths) {
    if (!run.fault.empty()) continue;
    for (const std::size_t cell : members_of(condition.cells & scope)) {
      if (std::ranges::count(tallies[cell], run.tally) > 0) continue;
      const bool is_only_tally = exploration.tallies_in(cell).size() == 1;
      if (is_only_tally || explorer.is_possible(explorer.space().within_cell(condition, cell))) {
        tallies[cell].push_back(run.tally);
      }
    }
  }
  return tallies;
}

}  // namespace clipcount::analysis
