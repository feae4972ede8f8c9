#include "studies/rounding/sightings.hpp"

#include "studies/rounding/shrink.hpp"

namespace clipcount::analysis {

bool Search::takes(const MachineInput& input) const {
  return extreme_in(input, subject_.type()) == plan_.extreme && largest_coordinate(input) <= plan_.range &&
         subject_.takes(input);
}

void Search::add(std::size_t count, const std::function<MachineInput()>& draw, const std::function<bool()>& is_enough) {
  constexpr std::size_t batch_size = 1000;
  const std::size_t goal = found_.inputs + count;
  std::size_t draws_left = (2 * count) + batch_size;
  std::vector<MachineInput> batch;
  while (found_.inputs < goal && draws_left > 0 && !found_.ran_out_of_work && !(is_enough && is_enough())) {
    batch.clear();
    for (; batch.size() < std::min(batch_size, goal - found_.inputs) && draws_left > 0; --draws_left) {
      const MachineInput input = draw();
      for (const MachineInput& way : {input, swapped_ends(input)}) {
        if (takes(way)) batch.push_back(way);
      }
    }
    try_batch(batch);
    found_.ran_out_of_work = work_left_ <= 0 && found_.inputs < goal;
  }
}

void Search::try_batch(const std::vector<MachineInput>& inputs) {
  const std::vector<MachineRun> runs = subject_.run(inputs, work_left_);
  std::vector<bool> fails(runs.size());
  for (std::size_t i = 0; i < runs.size(); ++i) fails[i] = has_failure(inputs[i], runs[i]);

  for (const Promise promise : plan_.tested) {
    const bool needs_two = PromiseJudge::compares_two_runs(promise);
    const auto seconds = needs_two ? second_runs(promise, inputs, runs) : std::vector<std::optional<MachineRun>>();
    std::size_t& tested = found_.inputs_by_promise[promise];
    for (std::size_t i = 0; i < runs.size(); ++i) {
      const InputAndRun clip{inputs[i], runs[i]};
      if (!has_result(clip) || (needs_two && (!seconds[i] || fault_in(*seconds[i])))) continue;
      ++tested;
      if (!(needs_two ? PromiseJudge::is_broken(promise, clip, *seconds[i])
                      : subject_.promises().is_broken(promise, clip)))
        continue;
      const bool is_gross = promise == Promise::far_ends && subject_.error().is_gross(inputs[i], runs[i]);
      note(found_.broken_promises[promise], inputs[i], is_gross);
      if (plan_.required.contains(promise)) fails[i] = true;
    }
  }
  found_.inputs += runs.size();
  found_.failing += static_cast<std::size_t>(std::ranges::count(fails, true));
}

// For each input, the second run that the promise compares its run with, if it has one.
std::vector<std::optional<MachineRun>> Search::second_runs(Promise promise, std::span<const MachineInput> inputs,
                                                           std::span<const MachineRun> runs) {
  std::vector<std::optional<MachineRun>> seconds(runs.size());
  std::vector<MachineInput> still_to_run;
  std::vector<std::size_t> their_places;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    if (!has_result({inputs[i], runs[i]})) continue;
    const std::optional<MachineInput> second = subject_.promises().second_input(promise, inputs[i]);
    if (!second) continue;
    // An input with its ends swapped is nearly always beside it in the batch.
    for (const std::size_t beside : {i - 1, i + 1}) {
      if (beside < runs.size() && inputs[beside].ends == second->ends && inputs[beside].bounds == second->bounds)
        seconds[i] = runs[beside];
    }
    if (seconds[i] || !takes(*second)) continue;
    still_to_run.push_back(*second);
    their_places.push_back(i);
  }
  const std::vector<MachineRun> more = subject_.run(still_to_run, work_left_);
  for (std::size_t i = 0; i < more.size(); ++i) seconds[their_places[i]] = more[i];
  return seconds;
}

bool Search::has_failure(const MachineInput& input, const MachineRun& run) {
  const ErrorMeasure& error = subject_.error();
  const bool has_error = has_result({input, run});
  if (has_error && error.is_at_most(largest_allowed_error_, input, run)) return false;

  const std::optional<Failure> failure = subject_.failure_in(input, run);
  if (has_error && !failure) largest_allowed_error_ = error.of(input, run);
  if (has_error && !error.is_at_most(found_.largest_error, input, run)) found_.largest_error = error.of(input, run);
  if (failure) note(found_.faults[failure->kind], input, has_error && error.is_gross(input, run));
  return failure.has_value();
}

void Search::note(Sighting& sighting, const MachineInput& input, bool is_gross) const {
  constexpr std::size_t most_compared = 3000;  // for their length, which is slow to find
  const bool is_first = ++sighting.inputs == 1;
  if (is_first || largest_coordinate(input) < sighting.least_range) sighting.least_range = largest_coordinate(input);
  if (is_gross == sighting.is_gross ? sighting.inputs > most_compared : sighting.is_gross) return;
  const std::size_t length = typed_length(input, subject_.type());
  if (!is_first && is_gross == sighting.is_gross && length >= sighting.length) return;
  sighting.example = input;
  sighting.length = length;
  sighting.is_gross = is_gross;
}

}  // namespace clipcount::analysis
