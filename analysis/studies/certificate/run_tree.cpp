#include "studies/certificate/run_tree.hpp"

#include "base/gave_up.hpp"

namespace clipcount::analysis {
namespace {

class RunTreeBuilder {
 public:
  void add(const Run<Symbolic>& run) {
    const TracedRun& trace = *run.trace;
    const std::vector<std::size_t> values = values_of(trace);
    std::size_t node = 0, formula = 0;
    const auto note_divisors_before = [&](std::size_t end) {
      std::vector<std::size_t>& divisors = tree_.nodes[node].divisors;
      for (divisors.clear(); formula < end; ++formula) {
        const auto& [text, operands] = trace.formulas[formula];
        if (text == "/") divisors.push_back(values[operands.back()]);
      }
    };
    for (std::size_t i = 0; i < trace.comparisons.size(); ++i) {
      const auto& [relation, left, right, formulas_before, place] = trace.comparisons[i];
      // A comparison with an infinity has the same answer for every real number.
      if (trace.formulas[left].text.ends_with("inf") || trace.formulas[right].text.ends_with("inf")) continue;
      note_divisors_before(formulas_before);
      tree_.nodes[node].test = test_for({relation, values[left], values[right], place});
      node = node_after(node, run.answers[i]);
    }
    note_divisors_before(trace.formulas.size());
    RunTree::Node& leaf = tree_.nodes[node];
    leaf.tally = run.tally;
    if (run.clipped) leaf.result.emplace();
    for (const std::size_t coordinate : trace.result) leaf.result.value().push_back(values[coordinate]);
    tree_.leaves[run.answers] = node;
  }

  RunTree finish() { return std::move(tree_); }

 private:
  // For each of the run's formulas. Runs share a value if they compute it in just the same way.
  std::vector<std::size_t> values_of(const TracedRun& trace) {
    std::vector<const TracedStep*> steps(trace.formulas.size());
    for (const TracedStep& step : trace.steps) {
      if (step.result_formula) steps[*step.result_formula] = &step;
    }
    std::vector<std::size_t> values;
    for (Formula formula : trace.formulas) {
      for (std::size_t& operand : formula.operands) operand = values[operand];
      const auto [known, is_new] = known_values_.try_emplace(formula, tree_.values.size());
      const TracedStep* const step = steps[values.size()];
      if (is_new && step != nullptr) {
        tree_.values.push_back(
            {formula, contains(step->formula, " = ") ? split(step->formula, " = ").front() : "", step->place});
      } else if (is_new) {
        tree_.values.push_back({formula});
      }
      values.push_back(known->second);
    }
    return values;
  }

  std::size_t test_for(const RunTree::Test& test) {
    const auto [known, is_new] =
        known_tests_.try_emplace({test.relation, test.left, test.right, test.place}, tree_.tests.size());
    if (is_new) tree_.tests.push_back(test);
    return known->second;
  }

  std::size_t node_after(std::size_t node, bool answer) {
    if (const std::optional<std::size_t> known = tree_.nodes[node].next.at(answer ? 1 : 0)) return *known;
    tree_.nodes[node].next.at(answer ? 1 : 0) = tree_.nodes.size();
    tree_.nodes.push_back({node});
    return tree_.nodes.size() - 1;
  }

  RunTree tree_{{}, {}, std::vector<RunTree::Node>(1)};
  std::map<Formula, std::size_t> known_values_;
  std::map<std::tuple<std::string, std::size_t, std::size_t, std::string>, std::size_t> known_tests_;
};

}  // namespace

// The cases only choose the branches to leave out. A certificate then asks whether each of those is impossible.
void for_each_path_in(const Scope& scope, Prover& prover, const ClipProblem& problem,
                      const std::function<void(const Input<Symbolic>&)>& use) {
  PathWalker walker(problem, prover.limits(), prover.restriction_for(problem));
  const Solver::Stage stage(walker.solver());
  Condition start = walker.domain().everything();
  start.cases &= scope.cases(problem);
  std::size_t paths_allowed = prover.limits().paths;
  const Gaps gaps = walker.walk(start, paths_allowed, [&] { use(walker.domain().input()); });
  if (!gaps.unfinished.none()) throw GaveUp(*gaps.unfinished.reasons.begin());
}

RunTree run_tree_of(Prover& prover, const Algorithm& algorithm, const Scope& scope) {
  RunTreeBuilder builder;
  for_each_path_in(scope, prover, algorithm.problem(), [&](const Input<Symbolic>& input) {
    const Run<Symbolic> run = run_symbolically(algorithm, input, prover.limits().operations, Tracing::steps_and_places);
    if (!run.fault) builder.add(run);
  });
  return builder.finish();
}

}  // namespace clipcount::analysis
