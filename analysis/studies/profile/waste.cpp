#include "studies/profile/waste.hpp"

#include <numeric>

namespace clipcount::analysis {
namespace {

// Whether each formula reaches a comparison or the result, when each is taken from its stand-in.
std::vector<bool> used_formulas(const TracedRun& trace, const std::vector<std::size_t>& stand_ins) {
  std::vector<bool> is_used(trace.formulas.size());
  for (const auto* formulas : {&trace.result, &trace.tested}) {
    for (const std::size_t formula : *formulas) is_used[formula] = true;
  }
  for (std::size_t formula = is_used.size(); formula-- > 0;) {
    if (!is_used[formula]) continue;
    is_used[stand_ins[formula]] = true;
    if (stand_ins[formula] != formula) continue;
    for (const std::size_t operand : trace.formulas[formula].operands) is_used[operand] = true;
  }
  return is_used;
}

std::vector<std::size_t> each_for_itself(const TracedRun& trace) {
  std::vector<std::size_t> stand_ins(trace.formulas.size());
  std::iota(stand_ins.begin(), stand_ins.end(), 0);
  return stand_ins;
}

}  // namespace

WasteFinder::WasteFinder(const AlgorithmPaths* all_paths) {
  if (all_paths == nullptr || !all_paths->gaps.unfinished.none()) return;
  const auto was_cut_short = [](const ExecutionPath& path) {
    return path.run.fault && path.run.fault->is_used_up_budget();
  };
  if (std::ranges::any_of(all_paths->paths, was_cut_short)) return;
  forks_.emplace_back();
  for (const ExecutionPath& path : all_paths->paths) {
    std::size_t fork = 0;
    for (const bool answer : path.run.answers) {
      if (forks_[fork].at(answer ? 1 : 0) == 0) {
        forks_[fork].at(answer ? 1 : 0) = forks_.size();
        forks_.emplace_back();
      }
      fork = forks_[fork].at(answer ? 1 : 0);
    }
  }
}

// An answer is known if no input that has had the same answers so far gets the other one.
std::vector<bool> WasteFinder::known_among(const std::vector<bool>& answers) const {
  std::vector<bool> is_known(answers.size());
  for (std::size_t i = 0, fork = 0; i < answers.size() && !forks_.empty(); ++i) {
    const std::size_t taken = forks_[fork].at(answers[i] ? 1 : 0), other = forks_[fork].at(answers[i] ? 0 : 1);
    if (taken == 0) break;
    is_known[i] = other == 0;
    fork = taken;
  }
  return is_known;
}

void WasteFinder::note_run(const TracedRun& trace, const GenericValues& values) {
  const std::vector<bool> is_used = used_formulas(trace, each_for_itself(trace));
  for (const TracedStep& step : trace.steps) {
    if (step.result_formula && is_used[*step.result_formula] && values[*step.result_formula])
      ever_used_.emplace(step.place, *values[*step.result_formula]);
  }
}

// A value that is computed twice is waste the second time, even if this run has no other use for the first. But a step
// that no run uses is waste itself, and nothing repeats it. So no saving is counted twice.
std::vector<WastedStep> WasteFinder::waste_in(const Run<Rational>& run, const GenericValues& values) const {
  const TracedRun& trace = *run.trace;
  std::vector<const TracedStep*> step_of(values.size());
  for (const TracedStep& step : trace.steps) {
    if (step.result_formula) step_of[*step.result_formula] = &step;
  }
  std::vector<std::size_t> stand_ins = each_for_itself(trace);
  std::map<Rational, std::size_t> at_hand;
  for (std::size_t formula = 0; formula < values.size(); ++formula) {
    const std::optional<Rational>& value = values[formula];
    const TracedStep* const step = step_of[formula];
    if (value &&
        (step != nullptr ? ever_used_.contains({step->place, *value}) : trace.formulas[formula].operands.empty()))
      stand_ins[formula] = at_hand.try_emplace(*value, formula).first->second;
  }

  const std::vector<bool> is_known = known_among(run.answers), is_used = used_formulas(trace, each_for_itself(trace)),
                          is_needed = used_formulas(trace, stand_ins);
  std::vector<WastedStep> waste;
  for (std::size_t i = 0; i < trace.steps.size(); ++i) {
    const TracedStep& step = trace.steps[i];
    if (step.answer && is_known[*step.answer]) waste.push_back({WasteKind::known_answer, i});
    if (!step.result_formula) continue;
    const std::size_t formula = *step.result_formula;
    const TracedStep* const first = step_of[stand_ins[formula]];
    if (!is_used[formula] && !is_needed[formula]) {
      waste.push_back({WasteKind::unused, i});
    } else if (first != &step) {
      waste.push_back({WasteKind::repeated, i, first != nullptr ? first->place : ""});
    }
  }
  return waste;
}

}  // namespace clipcount::analysis
