#include "catalogue/run.hpp"

#include "base/attempt.hpp"
#include "catalogue/replay.hpp"
#include "recording/fault_places.hpp"

namespace clipcount::analysis {
namespace {

PlaySettings settings_for(const Algorithm& algorithm, std::int64_t budget, Tracing tracing) {
  const ClipProblem& problem = algorithm.problem();
  PlaySettings settings{budget * static_cast<std::int64_t>(problem.size_factor()),
                        tracing,
                        {},
                        algorithm.is_ieee,
                        problem.shared_work ? &*problem.shared_work : nullptr};
  if (tracing != Tracing::none) settings.input_names = traced_input_names(algorithm);
  return settings;
}

// Enough for a loop to come round many times.
constexpr std::int64_t budget_for_a_place = 1000;

// A run that uses up this small budget has only shown its loop if it was known not to end.
template <class T>
std::string place_in_run(const Run<T>& run, const Failure& fault) {
  if (!run.fault) return fault.kind == Failure::Kind::result_not_finite ? place_of_first_special(*run.trace) : "";
  const bool has_no_end = fault.is_used_up_budget() || fault.kind == Failure::Kind::cycle;
  return run.fault->is_used_up_budget() == has_no_end ? run.fault->place : "";
}

}  // namespace

Strings traced_input_names(const Algorithm& algorithm) {
  Strings names = input_names(algorithm.problem());
  names.emplace_back("tolerance");
  return names;
}

Run<Rational> run_exactly(const Algorithm& algorithm, const Input<Rational>& input, Tracing tracing,
                          std::int64_t budget) {
  if (const ClipProblem& size = algorithm.problem().sized_for(input); size != algorithm.problem())
    return run_exactly(*algorithm.resized_for(size), input, tracing, budget);
  const PlaySettings settings = settings_for(algorithm, budget, tracing);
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
  if (input.problem->number_count() != algorithm.problem().number_count())
    return run_emulated(*algorithm.resized_for(*input.problem), input, arithmetic, budget, tracing);
  const std::span<const MachineNumber> ends = ends_of(input), bounds = bounds_of(input);
  Input<MachineNumber> numbers{{ends.begin(), ends.end()}, {bounds.begin(), bounds.end()}};
  if (!is_exact(&algorithm)) numbers.bounds.emplace_back(machine_tolerance(algorithm.tolerance, arithmetic.type));
  PlaySettings settings = settings_for(algorithm, budget, tracing);
  settings.arithmetic = arithmetic;
  return play(*algorithm.recording, numbers, settings);
}

Failure with_place(Failure fault, const Algorithm& algorithm, const Input<Rational>& input) {
  if (fault.has_result() || !fault.place.empty()) return fault;
  why_it_fails([&] {
    fault.place = place_in_run(run_exactly(algorithm, input, Tracing::steps_and_places, budget_for_a_place), fault);
  });
  return fault;
}

Failure with_place(Failure fault, const Algorithm& algorithm, const MachineInput& input, Arithmetic arithmetic) {
  if (fault.has_result() || !fault.place.empty()) return fault;
  const bool stops_the_code = fault.kind != Failure::Kind::result_not_finite && fault.kind != Failure::Kind::cycle;
  const auto ask_the_recording = [&] {
    try {
      const auto run = run_emulated(algorithm, input, arithmetic, budget_for_a_place, Tracing::steps_and_places);
      fault.place = place_in_run(run, fault);
    } catch (const NotModelled& unknown) {
      if (fault.kind == Failure::Kind::crash && contains(unknown.what(), "throws an exception"))
        fault.place = unknown.place;
    }
  };
  if (const auto* users = algorithm.as<UsersAlgorithm>(); users != nullptr && stops_the_code)
    why_it_fails([&] { fault = users->as_reported(fault, input, arithmetic); });
  if (fault.place.empty()) why_it_fails(ask_the_recording);
  return fault;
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
