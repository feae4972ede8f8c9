// Prices the runs of one `count` command, and traces them if that is wanted.
#pragma once

#include <numeric>

#include "base/bad_input.hpp"
#include "base/conventions.hpp"
#include "catalogue/cycle.hpp"
#include "studies/counts/count.hpp"

namespace clipcount::analysis {

// T is what the counted numbers hold.
template <class T>
class RunRecorder {
 public:
  explicit RunRecorder(const CountSettings& settings) : settings_(settings) {}

  void begin() {
    if (settings_.trace) trace_.emplace();
  }

  CountedRun end(const Tally& tally, const std::optional<Failure>& fault = std::nullopt) {
    CountedRun run{tally, priced(tally, 1), fault, std::nullopt};
    if (!trace_) return run;

    const bool never_ended = fault == Failure{Failure::Kind::over_budget};
    run.trace = never_ended ? cut_to_one_cycle(trace_->steps()) : RunTrace{trace_->steps()};
    trace_.reset();
    require_room_for(run.trace->steps.size());
    steps_ += run.trace->steps.size();
    return run;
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

  static RunTrace cut_to_one_cycle(std::vector<Step> steps) {
    constexpr std::size_t shown_without_cycle = 400;
    if (const std::optional<Repetition> repetition = repetition_in(steps)) {
      steps.resize(repetition->start + repetition->period);
      return {std::move(steps), RunTrace::Shows::one_cycle, repetition->start};
    }
    steps.resize(std::min(steps.size(), shown_without_cycle));
    return {std::move(steps), RunTrace::Shows::the_start};
  }

  const CountSettings& settings_;
  std::optional<Trace<T>> trace_;
  std::size_t steps_ = 0;
};

}  // namespace clipcount::analysis
