#include "proofs/prover.hpp"

#include <algorithm>
#include <stdexcept>
#include <unordered_map>

#include "base/bad_input.hpp"
#include "base/progress.hpp"
#include "cases/cases.hpp"
#include "proofs/double_inputs.hpp"
#include "proofs/judgement.hpp"
#include "proofs/witness.hpp"

namespace clipcount::analysis {
namespace {

void list_tallies(AlgorithmPaths& walked, std::size_t case_count) {
  std::vector<std::set<Tally>> by_case(case_count);
  for (const auto& [condition, run] : walked.paths) {
    if (run.fault) {
      walked.may_fault |= condition.cases;
    } else {
      for (const std::size_t case_id : members_of(condition.cases)) by_case[case_id].insert(run.tally);
    }
  }
  std::map<std::set<Tally>, std::size_t> lists;
  for (const std::set<Tally>& tallies : by_case) {
    const auto [list, is_new] = lists.try_emplace(tallies, lists.size());
    if (is_new) walked.tally_lists.emplace_back(tallies.begin(), tallies.end());
    walked.list_of_case.push_back(list->second);
  }
}

AlgorithmPaths walk_paths(const Algorithm& algorithm, PathWalker& walker, Solver::Effort effort) {
  const Solver::Stage stage(walker.solver(), effort);
  const Domain& domain = walker.domain();
  Progress progress("exploring " + algorithm.name, "path");
  AlgorithmPaths walked;
  std::size_t paths_allowed = walker.limits().paths;
  walked.gaps = walker.walk(domain.everything(), paths_allowed, [&] {
    Run<Symbolic> run = run_symbolically(algorithm, domain.input(), walker.limits().operations);
    walked.paths.push_back({walker.condition(), std::move(run)});
    progress.advance();
  });
  list_tallies(walked, domain.case_count());
  walked.evidence = walker.solver().evidence();
  return walked;
}

// A wrong header can have an endless family of paths, while a concrete input refutes it at once. In the plane a brief
// walk nearly always finds every path, so it goes first. In a volume it is slower than the concrete inputs.
AlgorithmPaths walk_unless_refuted(const Algorithm& algorithm, PathWalker& walker, const Contract& contract) {
  if (!walker.limits().stop_once_refuted || !is_users(&algorithm))
    return walk_paths(algorithm, walker, Solver::Effort::full);
  std::optional<AlgorithmPaths> briefly;
  if (has_cases(algorithm.problem())) briefly = walk_paths(algorithm, walker, Solver::Effort::brief);
  if (briefly && briefly->gaps.unfinished.none()) return std::move(*briefly);

  const std::optional<Input<Rational>> failing = failing_sample(algorithm, walker.domain(), contract);
  if (!failing) return walk_paths(algorithm, walker, Solver::Effort::full);
  if (!briefly) briefly = walk_paths(algorithm, walker, Solver::Effort::brief);
  briefly->failing_sample = failing;
  return std::move(*briefly);
}

std::vector<Tally> tallies_of_every_branch(const Algorithm& algorithm, Limits limits, const Restriction& restriction) {
  constexpr std::size_t cheaper_by = 10;  // than a path that needs the solver
  limits.assume_possible = true;
  PathWalker walker(algorithm.problem(), limits, restriction);
  const Solver::Stage stage(walker.solver());
  std::size_t paths_allowed = cheaper_by * limits.paths;
  std::set<Tally> tallies;
  bool faulted = false;
  const Gaps gaps = walker.walk(walker.domain().everything(), paths_allowed, [&] {
    if (faulted) return;
    const Run<Symbolic> run = run_symbolically(algorithm, walker.domain().input(), limits.operations);
    faulted = run.fault.has_value();
    tallies.insert(run.tally);
  });
  if (faulted || !gaps.unfinished.none()) return {};
  return {tallies.begin(), tallies.end()};
}

// A symbolic run that was cut short is a gap. It is a fault only if an exact run faults too.
CountGaps find_gaps(const Algorithm& algorithm, const CaseSet& scope, PathWalker& walker,
                    const AlgorithmPaths& walked) {
  const Solver::Stage stage(walker.solver());
  Gaps gaps = walked.gaps;
  for (const auto& [condition, run] : walked.paths) {
    if (!run.fault) continue;
    try {
      for (const std::size_t case_id : simplest_first(algorithm.problem(), condition.cases & scope)) {
        const auto input = simple_input(walker, walker.domain().within_case(condition, case_id));
        if (!input) continue;
        const std::optional<Failure> fault = run_exactly(algorithm, *input).fault;
        if (!fault) throw GaveUp(walker.limits().long_path());
        return {gaps, FaultingInput{*fault, *input}, {}};
      }
    } catch (const GaveUp& gave_up) {
      gaps.add(condition, gave_up.what());
    }
  }
  return {gaps, std::nullopt, walker.solver().evidence()};
}

}  // namespace

struct Prover::Record {
  Record(const Algorithm& algorithm, const Limits& limits, const Restriction& restriction)
      : identity(algorithm.identity), walker(algorithm.problem(), limits, restriction) {}

  std::shared_ptr<const void> identity;
  std::mutex mutex;  // over all that follows
  PathWalker walker;
  std::optional<AlgorithmPaths> paths;
  std::optional<std::vector<Tally>> tallies_at_most;
  std::unordered_map<CaseSet, CountGaps> gaps_by_scope;
  std::optional<DoubleCheck> on_double;
  std::optional<std::vector<Input<Rational>>> witnesses;

  // Once the paths are known.
  const std::vector<Input<Rational>>& path_witnesses() {
    if (!witnesses) witnesses = witnesses_of(walker, paths.value().paths);
    return *witnesses;
  }
};

Prover::Prover(const Limits& limits, Jobs jobs, Contract contract)
    : limits_(limits), jobs_(jobs), contract_(std::move(contract)) {}
Prover::~Prover() = default;

const Restriction& Prover::restriction_for(const ClipProblem& problem) {
  const std::lock_guard lock(mutex_);
  if (const auto known = restrictions_.find(problem.key); known != restrictions_.end()) return known->second;
  Restriction restriction{contract_};
  if (const auto& given = contract_.given) {
    PathWalker walker(problem, limits_, restriction);
    const Solver::Stage stage(walker.solver());
    const std::optional<Input<Rational>> input = simple_input(walker, walker.domain().everything());
    if (!input)
      throw BadInput(
          "{}: no input meets {}, so it would prove anything{}", given->what(), in_quotes(given->text()),
          given->mention_a_bound() ? "; a flat window, whose two bounds on an axis are equal, is no input" : "");
    restriction.window = input->bounds;
  }
  return restrictions_[problem.key] = restriction;
}

const Prover::CoveredCases& Prover::covered_cases(const ClipProblem& problem) {
  const std::lock_guard lock(mutex_);
  if (const auto known = covered_.find(problem.key); known != covered_.end()) return known->second;
  PathWalker walker(problem, limits_, restriction_for(problem));
  const Domain& domain = walker.domain();
  CaseSet cases = domain.everything().cases;
  for (const std::size_t case_id : domain.has_preconditions() ? members_of(cases) : std::vector<std::size_t>{}) {
    const Solver::Stage stage(walker.solver());
    cases.set(case_id, walker.is_possible(domain.within_case(domain.everything(), case_id)));
  }
  return covered_[problem.key] = {cases, walker.solver().evidence()};
}

Prover::Record& Prover::record_of(const Algorithm& algorithm) {
  provable(algorithm);
  const std::lock_guard lock(mutex_);
  std::unique_ptr<Record>& record = records_[algorithm.name];
  if (!record) record = std::make_unique<Record>(algorithm, limits_, restriction_for(algorithm.problem()));
  if (record->identity != algorithm.identity) throw std::logic_error("two algorithms are both named " + algorithm.name);
  return *record;
}

void Prover::with_walker(const Algorithm& algorithm,
                         const std::function<void(PathWalker&, const AlgorithmPaths&)>& use) {
  Record& record = record_of(algorithm);
  const std::lock_guard lock(record.mutex);
  if (!record.paths) record.paths = walk_unless_refuted(algorithm, record.walker, contract_);
  use(record.walker, *record.paths);
}

const AlgorithmPaths& Prover::paths_of(const Algorithm& algorithm) {
  const AlgorithmPaths* paths = nullptr;
  with_walker(algorithm, [&](PathWalker& /*walker*/, const AlgorithmPaths& walked) { paths = &walked; });
  return *paths;
}

const std::vector<Tally>& Prover::tallies_at_most(const Algorithm& algorithm) {
  const Restriction& restriction = restriction_for(algorithm.problem());
  Record& record = record_of(algorithm);
  const std::lock_guard lock(record.mutex);
  if (!record.tallies_at_most) record.tallies_at_most = tallies_of_every_branch(algorithm, limits_, restriction);
  return *record.tallies_at_most;
}

const std::vector<Input<Rational>>& Prover::path_witnesses(const Algorithm& algorithm) {
  paths_of(algorithm);
  Record& record = record_of(algorithm);
  const std::lock_guard lock(record.mutex);
  return record.path_witnesses();
}

const std::optional<DoubleCheck>& Prover::on_double(const Algorithm& algorithm) {
  Record& record = record_of(algorithm);
  const std::lock_guard lock(record.mutex);
  if (is_users(&algorithm) && !record.on_double) {
    const std::vector<Input<Rational>> none;
    record.on_double = algorithm.as<UsersAlgorithm>()->check_on_double(
        inputs_on_double(record.walker.domain(), record.paths ? record.path_witnesses() : none));
  }
  return record.on_double;
}

const CountGaps& Prover::gaps_in_counts(const Algorithm& algorithm, const CaseSet& scope) {
  const AlgorithmPaths& walked = paths_of(algorithm);
  Record& record = record_of(algorithm);
  const std::lock_guard lock(record.mutex);
  if (const auto known = record.gaps_by_scope.find(scope); known != record.gaps_by_scope.end()) return known->second;
  return record.gaps_by_scope.emplace(scope, find_gaps(algorithm, scope, record.walker, walked)).first->second;
}

const Gaps& Prover::require_counts(const Algorithm& algorithm, const CaseSet& scope) {
  const auto& [gaps, fault, evidence] = gaps_in_counts(algorithm, scope);
  if (fault) throw no_count(algorithm, *fault);
  return gaps;
}

TalliesByCase Prover::tallies_by_case(const Algorithm& algorithm, const CaseSet& scope) {
  if (const Unfinished& unfinished = require_counts(algorithm, scope).unfinished; !unfinished.none()) {
    throw GaveUp(algorithm.name + ": " + *unfinished.reasons.begin());
  }
  const CaseSet covered = scope & covered_cases(algorithm.problem()).cases;
  TalliesByCase tallies;
  with_walker(algorithm, [&](PathWalker& walker, const AlgorithmPaths& walked) {
    const Solver::Stage stage(walker.solver());
    tallies.resize(walker.domain().case_count());
    for (const auto& [condition, run] : walked.paths) {
      if (run.fault) continue;
      for (const std::size_t case_id : members_of(condition.cases & covered)) {
        if (std::ranges::count(tallies[case_id], run.tally) > 0) continue;
        const bool is_only_tally = walked.tallies_in(case_id).size() == 1;
        if (is_only_tally || walker.is_possible(walker.domain().within_case(condition, case_id))) {
          tallies[case_id].push_back(run.tally);
        }
      }
    }
  });
  return tallies;
}

}  // namespace clipcount::analysis
