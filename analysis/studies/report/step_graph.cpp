#include "studies/report/step_graph.hpp"

#include <map>
#include <span>

namespace clipcount::analysis {
namespace {

using Node = StepGraph::Node;

// Gives equal items one index.
template <class Item>
class Numbering {
 public:
  explicit Numbering(std::vector<Item>& items) : items_(items) {}

  std::size_t index_of(const Item& item) {
    const auto [place, is_new] = indices_.try_emplace(item, items_.size());
    if (is_new) items_.push_back(item);
    return place->second;
  }

 private:
  std::vector<Item>& items_;
  std::map<Item, std::size_t> indices_;
};

struct SteppedPath {
  std::vector<std::pair<std::size_t, bool>> steps;  // each with its answer, if it is a comparison
  Node end;
};

// Gives the steps and formulas of one run the indices that they have among those of all the runs.
class PathNumbering {
 public:
  PathNumbering(const Run<Symbolic>& run, Numbering<Formula>& formulas, Numbering<StepGraph::Step>& steps)
      : run_(run), formulas_(formulas), steps_(steps), indices_(run.trace->formulas.size()) {}

  // Nothing for a run that is to be left out. The page sees for itself where a run divides by zero.
  std::optional<SteppedPath> path() {
    constexpr std::size_t most_steps = 1000;
    SteppedPath path;
    bool divides_by_zero = false;
    for (const TracedStep& step : run_.trace->steps) {
      StepGraph::Step shared = step.operand_formulas.empty() ? on_codes(step) : on_numbers(step);
      std::tie(shared.place, shared.formula) = std::tie(step.place, step.formula);
      const bool has_failed = step.kind > Kind::compare && step.kind < Kind::assign && !step.result_formula;
      divides_by_zero = divides_by_zero || (step.kind == Kind::div && (has_failed || leaves_the_reals(step)));
      if (!has_failed && path.steps.size() < most_steps)
        path.steps.emplace_back(steps_.index_of(shared), step.kind == Kind::compare && step.result == "true");
    }
    if (divides_by_zero) return std::nullopt;
    if (run_.trace->steps.size() > most_steps) return path;
    path.end.is = run_.fault ? Node::Is::fault : run_.clipped ? Node::Is::visible : Node::Is::miss;
    if (run_.fault) path.end.fault = text_of(*run_.fault);
    for (std::size_t i = 0; run_.clipped && i < run_.clipped->size(); ++i)
      path.end.ends.push_back(index_of(run_.trace->result[i]));
    return path;
  }

 private:
  static bool leaves_the_reals(const Step& step) {
    const auto is_special = [](const std::string& value) { return value.ends_with("inf") || value == "nan"; };
    return is_special(step.result) && std::ranges::none_of(step.operands, is_special);
  }

  std::size_t index_of(std::size_t own) {
    if (indices_[own]) return *indices_[own];
    Formula formula = run_.trace->formulas[own];
    for (std::size_t& operand : formula.operands) operand = index_of(operand);
    return indices_[own].emplace(formulas_.index_of(formula));
  }

  StepGraph::Step on_numbers(const TracedStep& step) {
    StepGraph::Step shared{step.kind, step.symbol, {}};
    for (const std::size_t operand : step.operand_formulas) shared.operands.push_back(index_of(operand));
    if (step.result_formula) shared.result = index_of(*step.result_formula);
    return shared;
  }

  StepGraph::Step on_codes(const Step& step) {
    StepGraph::Step shared{step.kind, step.symbol, {}};
    for (const std::string& bits : step.operands) shared.operands.push_back(formulas_.index_of({bits}));
    if (!step.result.empty())
      shared.result = formulas_.index_of({step.result == "true" ? "1" : step.result == "false" ? "0" : step.result});
    return shared;
  }

  const Run<Symbolic>& run_;
  Numbering<Formula>& formulas_;
  Numbering<StepGraph::Step>& steps_;
  std::vector<std::optional<std::size_t>> indices_;  // of each of the run's own formulas
};

// The paths are sorted, and have the same first `depth` steps. They must agree on what comes next.
std::size_t node_for(std::span<const SteppedPath> paths, std::size_t depth, const StepGraph& graph,
                     Numbering<Node>& nodes) {
  if (paths.empty()) return nodes.index_of({});
  const SteppedPath &first = paths.front(), &last = paths.back();
  if (first.steps.size() == depth) {
    const auto ends_alike = [&](const SteppedPath& path) {
      return path.steps.size() == depth && path.end == first.end;
    };
    return nodes.index_of(std::ranges::all_of(paths, ends_alike) ? first.end : Node());
  }
  Node node{Node::Is::step, first.steps[depth].first};
  if (last.steps[depth].first != node.step) return nodes.index_of({});
  const auto said_no = static_cast<std::size_t>(
      std::ranges::count(paths, false, [&](const SteppedPath& path) { return path.steps[depth].second; }));
  node.next.push_back(node_for(paths.first(said_no), depth + 1, graph, nodes));
  if (graph.steps[node.step].kind == Kind::compare)
    node.next.push_back(node_for(paths.subspan(said_no), depth + 1, graph, nodes));
  return nodes.index_of(node);
}

}  // namespace

StepGraph step_graph_of(Prover& prover, const Algorithm& algorithm) {
  StepGraph graph;
  Numbering formulas(graph.formulas);
  Numbering steps(graph.steps);
  std::vector<SteppedPath> paths;
  prover.explore(algorithm).with_walker([&](PathWalker& walker, const AlgorithmPaths& walked) {
    if (!walked.gaps.unfinished.none()) return;
    for (const std::string& name : input_names(algorithm.problem())) formulas.index_of({name});
    const Solver::Stage stage(walker.solver());
    std::size_t paths_allowed = walker.limits().paths;
    const Gaps gaps = walker.walk(walker.domain().everything(), paths_allowed, [&] {
      const Run<Symbolic> run =
          run_symbolically(algorithm, walker.domain().input(), walker.limits().operations, Tracing::steps_and_places);
      if (auto path = PathNumbering(run, formulas, steps).path()) paths.push_back(std::move(*path));
    });
    if (!gaps.unfinished.none()) paths.clear();
  });
  std::ranges::sort(paths, {}, &SteppedPath::steps);
  Numbering nodes(graph.nodes);
  node_for(paths, 0, graph, nodes);
  return graph;
}

}  // namespace clipcount::analysis
