#include "proofs/verify.hpp"

#include <algorithm>

#include "base/progress.hpp"
#include "proofs/witness.hpp"

namespace clipcount::analysis {
namespace {

// What one run did, against the exact clip.
struct Judgement {
  std::optional<Failure> failure{};
  bool is_reversed = false;  // right, with the ends in the other order

  friend auto operator<=>(const Judgement&, const Judgement&) = default;
};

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
Judgement judge(const Run<Num>& run, Problem problem, const Input<Num>& input) {
  if (run.fault) return {run.fault};
  const Clipped<Num> expected = exact_clip(problem, input);
  if (run.clipped == expected) return {};
  if (run.clipped == reversed(expected)) return {.is_reversed = true};
  const bool on_boundary = expected && lies_on_boundary(*expected, problem, input);
  return {Failure{on_boundary ? Failure::Kind::wrong_on_boundary : Failure::Kind::wrong_result}};
}

class Verifier {
 public:
  Verifier(const Algorithm& algorithm, PathWalker& walker) : algorithm_(algorithm), walker_(walker) {}

  Verification run(const AlgorithmPaths& walked) {
    result_ = {.algorithm = &algorithm_, .paths = walked.paths.size(), .unfinished = walked.gaps.unfinished};
    judge_paths(walked.paths);
    for (auto& [judgement, suspects] : suspects_) confirm(judgement, suspects);
    if (!result_.faults.empty()) {
      result_.verdict = Verdict::refuted;
    } else if (result_.unfinished.none()) {
      result_.verdict = Verdict::proved;
      if (result_.direction == Direction::unknown) result_.direction = Direction::kept;
    }
    return result_;
  }

 private:
  // The paths on which one judgement occurs, and the parts of them on which it does.
  struct Suspects {
    std::set<const ExecutionPath*> paths;
    std::vector<Condition> conditions;
  };

  // The exact clip has branches of its own, so each path is walked further.
  void judge_paths(const std::vector<ExecutionPath>& paths) {
    const Solver::Stage stage(walker_.solver());
    Progress progress("checking " + algorithm_.name, "path");
    for (const ExecutionPath& path : paths) {
      if (!path.run.fault) result_.tallies.push_back(path.run.tally);
      std::size_t paths_allowed = walker_.limits().paths;
      const Gaps gaps = walker_.walk(path.condition, paths_allowed, [&] {
        const Judgement judgement = judge(path.run, algorithm_.problem(), walker_.domain().input());
        if (judgement == Judgement{}) return;
        suspects_[judgement].paths.insert(&path);
        suspects_[judgement].conditions.push_back(walker_.condition());
      });
      result_.unfinished.add(gaps.unfinished);
      progress.advance();
    }
  }

  // Nothing is reported until an exact run has shown it.
  void confirm(const Judgement& judgement, Suspects& suspects) {
    constexpr std::size_t most_attempts = 12;
    order_for_showing(algorithm_.problem(), suspects.conditions);
    suspects.conditions.resize(std::min(suspects.conditions.size(), most_attempts));
    if (judgement.is_reversed) result_.direction = Direction::not_kept;

    const Solver::Stage stage(walker_.solver());
    Obstacle obstacle;
    for (const Condition& condition : suspects.conditions) {
      try {
        return replay(judgement, simple_input(walker_, condition).value(), suspects.paths.size());
      } catch (const GaveUp& gave_up) {
        obstacle = gave_up.obstacle();
      }
    }
    if (judgement.failure) result_.unfinished.add(obstacle, suspects.paths.size());
  }

  void replay(const Judgement& judgement, const Input<Rational>& input, std::size_t paths) {
    const Run<Rational> run = run_exactly(algorithm_, input);
    if (judge(run, algorithm_.problem(), input) != judgement) {
      const bool was_cut_short = judgement.failure == Failure{Failure::Kind::over_budget};
      throw GaveUp(was_cut_short ? walker_.limits().long_path() : replay_did_not_fail());
    }
    if (judgement.failure) {
      result_.faults.push_back(
          {*judgement.failure, paths, input, run.clipped, exact_clip(algorithm_.problem(), input)});
    } else {
      result_.reversal = input;
    }
  }

  const Algorithm& algorithm_;
  PathWalker& walker_;
  std::map<Judgement, Suspects> suspects_;
  Verification result_;
};

}  // namespace

Verification verify(Prover& prover, const Algorithm& algorithm) {
  Verification verification;
  prover.with_walker(algorithm, [&](PathWalker& walker, const AlgorithmPaths& walked) {
    verification = Verifier(algorithm, walker).run(walked);
  });
  return verification;
}

}  // namespace clipcount::analysis
