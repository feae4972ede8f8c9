#include "catalogue/run.hpp"

#include "base/attempt.hpp"
#include "catalogue/replay.hpp"

namespace clipcount::analysis {
namespace {

PlaySettings settings_for(const Algorithm& algorithm, std::int64_t budget, Tracing tracing) {
  const ClipProblem& problem = algorithm.problem();
  PlaySettings settings{budget, tracing, {}, algorithm.is_ieee, problem.shared_work};
  if (tracing == Tracing::none) return settings;
  settings.input_names = input_names(problem);
  settings.input_names.emplace_back("tolerance");
  return settings;
}

}  // namespace

Run<Rational> run_exactly(const Algorithm& algorithm, const Input<Rational>& input, Tracing tracing) {
  const PlaySettings settings = settings_for(algorithm, run_budget, tracing);
  if (is_exact(&algorithm)) return play(*algorithm.recording, input, settings);
  Input<Rational> with_tolerance = input;
  with_tolerance.bounds.push_back(algorithm.tolerance);
  return play(*algorithm.recording, with_tolerance, settings);
}

Run<Symbolic> run_symbolically(const Algorithm& algorithm, const Input<Symbolic>& input, std::int64_t budget,
                               Tracing tracing) {
  require_provable(algorithm);
  return play(*algorithm.recording, input, settings_for(algorithm, budget, tracing));
}

Run<MachineNumber> run_emulated(const Algorithm& algorithm, const MachineInput& input, Arithmetic arithmetic,
                                std::int64_t budget, Tracing tracing) {
  const std::span<const MachineNumber> ends = ends_of(input), bounds = bounds_of(input);
  Input<MachineNumber> numbers{{ends.begin(), ends.end()}, {bounds.begin(), bounds.end()}};
  if (!is_exact(&algorithm)) numbers.bounds.emplace_back(machine_tolerance(algorithm.tolerance, arithmetic.type));
  PlaySettings settings = settings_for(algorithm, budget, tracing);
  settings.arithmetic = arithmetic;
  return play(*algorithm.recording, numbers, settings);
}

bool keeps_to_whole_numbers(const Algorithm& algorithm, const Input<Rational>& input) {
  const PlaySettings settings = settings_for(algorithm, run_budget, Tracing::none);
  bool does = false;
  why_it_fails([&] { does = keeps_to_whole_numbers(*algorithm.recording, input, settings); });
  return does;
}

BadInput no_count(const Algorithm& algorithm, const FaultingInput& where) {
  const std::string advice = advice_on(where.fault, algorithm);
  return BadInput("{} has no count where it faults ({}): {}{}{}", algorithm.name, text_of(where.fault),
                  replay_command(algorithm, where.input), advice.empty() ? "" : " # ", advice);
}

Run<Rational> faultless_run(const Algorithm& algorithm, const Input<Rational>& input) {
  Run<Rational> run = run_exactly(algorithm, input);
  if (run.fault) throw no_count(algorithm, {*run.fault, input});
  return run;
}

}  // namespace clipcount::analysis
