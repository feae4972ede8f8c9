#include "proofs/exploration.hpp"

#include "base/progress.hpp"
#include "proofs/judgement.hpp"
#include "proofs/native_inputs.hpp"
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

AlgorithmPaths without_any_path(const Domain& domain) {
  AlgorithmPaths none;
  none.gaps.add(domain.everything(),
                "no path was explored, since a concrete input had failed (--max-queries explores them)");
  list_tallies(none, domain.case_count());
  return none;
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

const std::optional<Input<Rational>>& Exploration::failing_sample() {
  const std::lock_guard lock(mutex_);
  if (!has_tried_samples_)
    failing_sample_ = analysis::failing_sample(algorithm_, walker_.domain(), restriction_.contract);
  has_tried_samples_ = true;
  return failing_sample_;
}

// A wrong header can have an endless family of paths, while a concrete input refutes it at once. In the plane a brief
// walk nearly always finds every path, so it goes first. In a volume it is slower than the concrete inputs.
AlgorithmPaths Exploration::walk_unless_refuted() {
  const bool may_be_slow = is_users(&algorithm_) || algorithm_.problem().has_many_paths;
  if (!walker_.limits().stop_once_refuted || !may_be_slow || !algorithm_.problem().why_no_proof.empty())
    return walk_paths(algorithm_, walker_, Solver::Effort::full);
  std::optional<AlgorithmPaths> briefly;
  if (has_cases(algorithm_.problem())) briefly = walk_paths(algorithm_, walker_, Solver::Effort::brief);
  if (briefly && briefly->gaps.unfinished.none()) return std::move(*briefly);

  if (!failing_sample()) return walk_paths(algorithm_, walker_, Solver::Effort::full);
  if (!briefly)
    briefly = algorithm_.problem().has_many_paths ? without_any_path(walker_.domain())
                                                  : walk_paths(algorithm_, walker_, Solver::Effort::brief);
  briefly->failing_sample = failing_sample();
  return std::move(*briefly);
}

const AlgorithmPaths& Exploration::paths() {
  const std::lock_guard lock(mutex_);
  if (!paths_) paths_ = walk_unless_refuted();
  return *paths_;
}

void Exploration::with_walker(const std::function<void(PathWalker&, const AlgorithmPaths&)>& use) {
  const std::lock_guard lock(mutex_);
  use(walker_, paths());
}

void Exploration::with_first_paths(const std::function<void(PathWalker&, const AlgorithmPaths&)>& use) {
  const std::lock_guard lock(mutex_);
  const ClipProblem& problem = algorithm_.problem();
  if (paths_ || !problem.has_many_paths || !problem.why_no_proof.empty() || !walker_.limits().stop_once_refuted ||
      failing_sample())
    return;
  AlgorithmPaths briefly = walk_paths(algorithm_, walker_, Solver::Effort::brief);
  if (briefly.gaps.unfinished.none()) {
    paths_ = std::move(briefly);
  } else {
    use(walker_, briefly);
  }
}

const std::vector<Tally>& Exploration::tallies_at_most() {
  const std::lock_guard lock(mutex_);
  if (!tallies_at_most_) tallies_at_most_ = tallies_of_every_branch(algorithm_, walker_.limits(), restriction_);
  return *tallies_at_most_;
}

const std::vector<Input<Rational>>& Exploration::path_witnesses() {
  const std::lock_guard lock(mutex_);
  if (witnesses_) return *witnesses_;
  std::vector<Input<Rational>> found;
  for (const ExecutionPath& path : paths().paths) {
    const Solver::Stage stage(walker_.solver());
    if (const auto point = walker_.any_point(path.condition)) found.push_back(walker_.domain().input_at(*point));
  }
  return witnesses_.emplace(std::move(found));
}

const std::optional<NativeCheck>& Exploration::on_double() {
  const std::lock_guard lock(mutex_);
  if (const auto* users = algorithm_.as<UsersAlgorithm>(); users != nullptr && !on_double_) {
    const std::vector<Input<Rational>> none;
    on_double_ = users->check_on_double(inputs_on_double(walker_.domain(), paths_ ? path_witnesses() : none));
  }
  return on_double_;
}

const CountGaps& Exploration::gaps_in_counts(const CaseSet& scope) {
  const std::lock_guard lock(mutex_);
  if (const auto known = gaps_by_scope_.find(scope); known != gaps_by_scope_.end()) return known->second;
  return gaps_by_scope_.emplace(scope, find_gaps(algorithm_, scope, walker_, paths())).first->second;
}

const Gaps& Exploration::require_counts(const CaseSet& scope) {
  const auto& [gaps, fault, evidence] = gaps_in_counts(scope);
  if (fault) throw no_count(algorithm_, *fault);
  return gaps;
}

TalliesByCase Exploration::tallies_by_case(const CaseSet& cases) {
  const std::lock_guard lock(mutex_);
  if (const Unfinished& unfinished = require_counts(cases).unfinished; !unfinished.none())
    throw GaveUp(algorithm_.name + ": " + *unfinished.reasons.begin());
  const Solver::Stage stage(walker_.solver());
  TalliesByCase tallies(walker_.domain().case_count());
  for (const auto& [condition, run] : paths().paths) {
    if (run.fault) continue;
    for (const std::size_t case_id : members_of(condition.cases & cases)) {
      if (std::ranges::count(tallies[case_id], run.tally) > 0) continue;
      const bool is_only_tally = paths().tallies_in(case_id).size() == 1;
      if (is_only_tally || walker_.is_possible(walker_.domain().within_case(condition, case_id)))
        tallies[case_id].push_back(run.tally);
    }
  }
  return tallies;
}

}  // namespace clipcount::analysis
