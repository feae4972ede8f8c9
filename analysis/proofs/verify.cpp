#include "proofs/verify.hpp"

#include <algorithm>

#include "base/progress.hpp"
#include "proofs/witness.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::string_view right_result;
constexpr std::string_view reversed_result = "reversed";
constexpr std::string_view wrong_result = "wrong result";
constexpr std::string_view wrong_on_boundary = "wrong only on the boundary";

template <class Num>
bool lies_on_boundary(const std::vector<Num>& visible, Problem problem, const Input<Num>& input) {
  const std::vector<Num> first = clearances(problem, visible.data(), input.bounds);
  const std::vector<Num> second = clearances(problem, visible.data() + input.dimension(), input.bounds);
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i] == Num(0) && second[i] == Num(0)) return true;
  }
  return false;
}

// The same judge serves a symbolic path and its exact replay.
template <class Num>
std::string judge(const Run<Num>& run, Problem problem, const Input<Num>& input) {
  if (!run.fault.empty()) return run.fault;
  const Clipped<Num> expected = exact_clip(problem, input);
  if (run.clipped == expected) return std::string(right_result);
  if (run.clipped == reversed(expected)) return std::string(reversed_result);
  return std::string(expected && lies_on_boundary(*expected, problem, input) ? wrong_on_boundary : wrong_result);
}

class Verifier {
 public:
  Verifier(Prover& prover, const Algorithm& algorithm)
      : prover_(prover), algorithm_(algorithm), walker_(prover.walker_for(algorithm.problem())) {}

  Verification run() {
    const AlgorithmPaths& exploration = prover_.explore(algorithm_);
    result_ = {&algorithm_, Verdict::undecided,         exploration.paths.size(), {}, {}, true,
               {},          exploration.gaps.unfinished};
    judge_paths(exploration);
    for (auto& [kind, suspects] : suspects_) confirm(kind, suspects);
    std::ranges::stable_partition(result_.faults,
                                  [](const FaultGroup& group) { return group.kind != wrong_on_boundary; });
    if (!result_.faults.empty()) {
      result_.verdict = Verdict::refuted;
    } else if (result_.unfinished.none()) {
      result_.verdict = Verdict::proved;
    }
    return result_;
  }

 private:
  struct Suspects {
    std::set<const ExecutionPath*> paths;
    std::vector<Condition> conditions;
  };

  // The exact clip has branches of its own, so each path is explored further.
  void judge_paths(const AlgorithmPaths& exploration) {
    walker_.solver().begin_stage();
    Progress progress("checking " + algorithm_.name);
    std::size_t judged = 0;
    for (const ExecutionPath& path : exploration.paths) {
      if (path.run.fault.empty()) result_.tallies.push_back(path.run.tally);
      std::size_t paths_allowed = walker_.limits().paths;
      const Gaps gaps = walker_.explore(path.condition, paths_allowed, [&] {
        const std::string kind = judge(path.run, algorithm_.problem(), walker_.domain().input());
        if (kind == right_result) return;
        suspects_[kind].paths.insert(&path);
        suspects_[kind].conditions.push_back(walker_.condition());
      });
      result_.unfinished.add(gaps.unfinished);
      progress.update(++judged, "path");
    }
  }

  // Nothing is reported until an exact run has shown it.
  void confirm(const std::string& kind, Suspects& suspects) {
    constexpr std::size_t most_attempts = 12;
    order_for_showing(walker_.domain(), suspects.conditions);
    suspects.conditions.resize(std::min(suspects.conditions.size(), most_attempts));
    if (kind == reversed_result) result_.keeps_direction = false;

    walker_.solver().begin_stage();
    std::string obstacle;
    for (const Condition& condition : suspects.conditions) {
      try {
        const Input<Rational> input = simple_input(walker_, condition).value();
        const Run<Rational> run = run_exactly(algorithm_, input);
        const bool was_cut_short = kind == Fault(FaultKind::over_budget).what();
        if (judge(run, algorithm_.problem(), input) != kind) {
          throw GaveUp(was_cut_short ? prover_.reason_for_long_path()
                                     : "a failing path did not fail when replayed exactly");
        }
        if (kind == reversed_result) {
          result_.reversal = input;
        } else {
          result_.faults.push_back(
              {kind, suspects.paths.size(), input, run.clipped, exact_clip(algorithm_.problem(), input)});
        }
        return;
      } catch (const GaveUp& reason) {
        obstacle = reason.what();
      }
    }
    if (kind != reversed_result) result_.unfinished.add(obstacle, suspects.paths.size());
  }

  Prover& prover_;
  const Algorithm& algorithm_;
  PathWalker& walker_;
  std::map<std::string, Suspects> suspects_;
  Verification result_;
};

}  // namespace

Verification verify(Prover& prover, const Algorithm& algorithm) { return Verifier(prover, algorithm).run(); }

}  // namespace clipcount::analysis
