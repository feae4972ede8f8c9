#include "studies/rounding/subject.hpp"

#include "cases/cases.hpp"

namespace clipcount::analysis {

Subject::Subject(const Algorithm& algorithm, Arithmetic arithmetic, double allowed_error, const Contract& contract)
    : algorithm_(algorithm),
      arithmetic_(arithmetic),
      allowed_error_(allowed_error),
      takes_only_generic_(contract.generic),
      error_(arithmetic.type, machine_tolerance(algorithm.tolerance, arithmetic.type)),
      promises_(error_, arithmetic.type, allowed_error),
      clipper_(on_machine(algorithm, arithmetic)) {
  if (contract.given) conditions_ = MachineConditions(*contract.given, algorithm.problem(), arithmetic.type);
}

bool Subject::takes(const MachineInput& input) const {
  if (input.problem == Problem::line && swapped_ends(input).ends == input.ends) return false;
  if (!has_valid_bounds(input) || !conditions_.hold_for(input)) return false;
  return !takes_only_generic_ || (all_finite(input.ends) && case_containing(exact_input(input)).generic);
}

std::vector<MachineRun> Subject::run(std::span<const MachineInput> inputs, std::int64_t& work_left) const {
  std::vector<MachineRun> runs;
  while (runs.size() < inputs.size() && (runs.empty() || work_left > 0)) {
    const std::vector<MachineRun> more = clipper_(inputs.subspan(runs.size()));
    for (const MachineRun& run : more) work_left -= run.work;
    runs.insert(runs.end(), more.begin(), more.end());
  }
  return runs;
}

std::optional<Failure> Subject::failure_in(const MachineInput& input, const MachineRun& run) const {
  if (std::optional<Failure> fault = fault_in(run)) return fault;
  const bool is_right =
      all_finite(input.ends) ? error_.is_at_most(allowed_error_, input, run) : !has_end_outside({input, run});
  return is_right ? std::nullopt : std::optional(Failure{Failure::Kind::wrong_result});
}

bool Subject::breaks(Promise promise, const InputAndRun& clip) const {
  if (!has_result(clip) || !applies_to(promise, algorithm_.problem())) return false;
  if (!PromiseJudge::compares_two_runs(promise)) return promises_.is_broken(promise, clip);
  const std::optional<MachineInput> second = promises_.second_input(promise, clip.input);
  if (!second || !takes(*second)) return false;
  const MachineRun second_run = run(*second);
  return !fault_in(second_run) && PromiseJudge::is_broken(promise, clip, second_run);
}

JudgedRun Subject::judged(const MachineInput& input, const MachineRun& run) const {
  JudgedRun judged{input, run, failure_in(input, run)};
  if (all_finite(input.ends)) judged.exact = exact_clip(algorithm_.problem(), exact_input(input));
  if (!has_result({input, run})) return judged;
  judged.error = error_.of(input, run);
  judged.is_far_off = error_.is_gross(input, run) && (!is_integer(type()) || judged.error > 1);
  for (const Promise promise : all_promises) {
    if (!PromiseJudge::compares_two_runs(promise) && breaks(promise, {input, run}))
      judged.broken_promises.push_back(promise);
  }
  return judged;
}

}  // namespace clipcount::analysis
