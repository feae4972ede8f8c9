// Prices the runs of one `count` command, and traces them if that is wanted.
#pragma once

#include <numeric>

#include "base/bad_input.hpp"
#include "base/conventions.hpp"
#include "studies/counts/count.hpp"

namespace clipcount::analysis {

class RunRecorder {
 public:
  explicit RunRecorder(const CountSettings& settings) : settings_(settings) {}

  [[nodiscard]] Tracing tracing() const { return settings_.trace ? Tracing::steps_and_places : Tracing::none; }

  template <class T>
  CountedRun add(const Run<T>& run) {
    CountedRun counted{run.tally, priced(run.tally, 1), run.fault, std::nullopt, run.shared};
    if (run.fault && !run.fault->is_of_one_operation() && run.tally == Tally()) counted.counts = {};  // they were lost
    if (!run.trace) return counted;
    counted.trace = {run.trace->steps};
    if (run.fault && run.fault->kind == Failure::Kind::over_budget) cut_to_one_cycle(*counted.trace);
    require_room_for(counted.trace->steps.size());
    steps_ += counted.trace->steps.size();
    return counted;
  }

  // To refuse a long run before its trace fills the memory.
  void require_room_for(const Tally& tally) const {
    require_room_for(
        static_cast<std::size_t>(std::accumulate(tally.values.begin(), tally.values.end(), std::int64_t{0})));
  }

  [[nodiscard]] PricedCounts priced(const Tally& total, std::size_t runs) const {
    PricedCounts counts{counts_in(*settings_.convention, total, runs), std::nullopt};
    if (!settings_.cost_model) return counts;
    counts.cost = settings_.cost_model->model.cost(total) / runs;
    counts.by_further_column =
        counts_in(further_columns(*settings_.convention, settings_.cost_model->model), total, runs);
    return counts;
  }

 private:
  void require_room_for(std::size_t steps) const {
    constexpr std::size_t most_steps = 500'000;
    if (steps_ + steps <= most_steps) return;
    throw BadInput("a trace shows at most {} steps; give --trace less input", most_steps);
  }

  static void cut_to_one_cycle(RunTrace& trace) {
    constexpr std::size_t shown_without_cycle = 400;
    const std::optional<Repetition> repetition = repetition_in(trace.steps);
    trace.steps.resize(repetition ? repetition->start + repetition->period
                                  : std::min(trace.steps.size(), shown_without_cycle));
    trace.shows = repetition ? RunTrace::Shows::one_cycle : RunTrace::Shows::the_start;
    trace.cycle_start = repetition ? repetition->start : 0;
  }

  const CountSettings& settings_;
  std::size_t steps_ = 0;
};

}  // namespace clipcount::analysis
