#include "studies/rounding/sightings.hpp"

#include "studies/rounding/input_source.hpp"
#include "studies/rounding/shrink.hpp"

namespace clipcount::analysis {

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
        if (subject_.takes(way)) batch.push_back(way);
      }
    }

    const std::vector<MachineRun> runs = subject_.run(batch, work_left_);
    bool previous_passed = false;
    for (std::size_t i = 0; i < runs.size(); ++i) {
      const bool passed = judge(batch[i], runs[i]);
      const MachineInput swapped = swapped_ends(batch[i]);
      const bool is_pair =
          previous_passed && swapped.ends == batch[i - 1].ends && swapped.bounds == batch[i - 1].bounds;
      if (passed && is_pair) {
        note_quirks({swapped, runs[i - 1], runs[i]});
        note_quirks({batch[i], runs[i], runs[i - 1]});
      }
      previous_passed = passed && !is_pair;
    }
    found_.inputs += runs.size();
    found_.ran_out_of_work = work_left_ <= 0 && found_.inputs < goal;
  }
}

bool Search::judge(const MachineInput& input, const MachineRun& run) {
  const ErrorMeasure& error = subject_.error();
  const bool has_error = all_finite(input.ends) && !fault_in(run);
  if (has_error && error.is_at_most(largest_allowed_error_, input, run)) return true;

  const std::optional<Failure> failure = subject_.failure_in(input, run);
  if (has_error && !failure) largest_allowed_error_ = error.of(input, run);
  if (has_error && !error.is_at_most(found_.largest_error, input, run)) found_.largest_error = error.of(input, run);
  if (!failure) return true;
  ++found_.failing;
  note(found_.faults[failure->kind], input, has_error && error.is_gross(input, run));
  return false;
}

void Search::note_quirks(const BothWays& runs) {
  for (const Quirk quirk : all_quirks) {
    if (subject_.has(quirk, runs)) note(found_.quirks[quirk], runs.input);
  }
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
