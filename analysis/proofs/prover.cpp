#include "proofs/prover.hpp"

#include "base/bad_input.hpp"
#include "proofs/witness.hpp"

namespace clipcount::analysis {

const Restriction& Prover::restriction_for(const ClipProblem& problem) {
  const std::lock_guard lock(mutex_);
  if (const auto known = restrictions_.find(&problem); known != restrictions_.end()) return known->second;
  Restriction restriction{contract_};
  if (const auto& given = contract_.given) {
    PathWalker walker(problem, limits_, restriction);
    const Solver::Stage stage(walker.solver());
    const std::optional<Input<Rational>> input = simple_input(walker, walker.domain().everything());
    if (!input)
      throw BadInput("{}: no input meets {}, so it would prove anything{}", given->what(), in_quotes(given->text()),
                     given->mention_a_bound() && !problem.region->words.left_out.empty()
                         ? "; a flat window, whose two bounds on an axis are equal, is no input without --flat"
                         : "");
    restriction.window = input->bounds;
  }
  return restrictions_[&problem] = restriction;
}

const Prover::CoveredCases& Prover::covered_cases(const ClipProblem& problem) {
  const std::lock_guard lock(mutex_);
  if (const auto known = covered_.find(&problem); known != covered_.end()) return known->second;
  PathWalker walker(problem, limits_, restriction_for(problem));
  const Domain& domain = walker.domain();
  CaseSet cases = domain.everything().cases;
  for (const std::size_t case_id : domain.has_preconditions() ? members_of(cases) : std::vector<std::size_t>{}) {
    const Solver::Stage stage(walker.solver());
    cases.set(case_id, walker.is_possible(domain.within_case(domain.everything(), case_id)));
  }
  return covered_[&problem] = {cases, walker.solver().evidence()};
}

Exploration& Prover::explore(const Algorithm& algorithm) {
  require_provable(algorithm);
  if (!algorithm.problem().parts.empty()) throw std::logic_error("each part of a problem is explored alone");
  const std::lock_guard lock(mutex_);
  Explored& explored = explored_[{algorithm.name, algorithm.problem().number_count()}];
  if (!explored.exploration)
    explored = {algorithm.identity,
                std::make_unique<Exploration>(algorithm, limits_, restriction_for(algorithm.problem()))};
  if (explored.identity != algorithm.identity)
    throw std::logic_error("two algorithms are both named " + algorithm.name);
  return *explored.exploration;
}

}  // namespace clipcount::analysis
