#include "studies/counts/count.hpp"

#include "base/bad_input.hpp"
#include "base/conventions.hpp"
#include "cases/symmetry.hpp"
#include "catalogue/cycle.hpp"

namespace clipcount::analysis {
namespace {

RunTrace cut_to_one_cycle(std::vector<Step> steps) {
  constexpr std::size_t shown_without_cycle = 400;
  if (const std::optional<Repetition> repetition = repetition_in(steps)) {
    steps.resize(repetition->start + repetition->period);
    return {std::move(steps), RunTrace::Shows::one_cycle, repetition->start};
  }
  steps.resize(std::min(steps.size(), shown_without_cycle));
  return {std::move(steps), RunTrace::Shows::the_start};
}

// Prices the runs of one command, and traces them if that is wanted.
class RunRecorder {
 public:
  RunRecorder(const Algorithm& algorithm, const CountSettings& settings) : settings_(settings) {
    if (settings.mean && !is_planar(algorithm.problem())) {
      throw BadInput("a mean over symmetry is defined for segments and lines in the plane only")
          .with_advice({"leave out {}", {Setting::mean_over_symmetry}});
    }
  }

  void begin() {
    if (settings_.trace) trace_.emplace();
  }

  CountedRun end(const Tally& tally, const std::optional<Failure>& fault = std::nullopt) {
    constexpr std::size_t most_steps = 500'000;
    CountedRun run{tally, priced(tally, 1), fault, std::nullopt};
    if (!trace_) return run;
    const bool never_ended = fault == Failure{Failure::Kind::over_budget};
    run.trace = never_ended ? cut_to_one_cycle(trace_->steps()) : RunTrace{trace_->steps()};
    trace_.reset();
    steps_ += run.trace->steps.size();
    if (steps_ <= most_steps) return run;
    throw BadInput("a trace shows at most {} steps", most_steps).with_advice({"give {} less input", {Setting::trace}});
  }

  [[nodiscard]] PricedCounts priced(const Tally& total, std::size_t runs) const {
    PricedCounts counts{counts_in(*settings_.convention, total, runs), std::nullopt};
    if (settings_.cost_model) counts.cost = settings_.cost_model->model.cost(total) / runs;
    return counts;
  }

 private:
  const CountSettings& settings_;
  std::optional<Trace<Rational>> trace_;
  std::size_t steps_ = 0;
};

}  // namespace

bool SegmentCounts::has_fault() const {
  const auto faulted = [](const Image& image) { return image.run.fault.has_value(); };
  return std::ranges::any_of(rows, [&](const Row& row) { return std::ranges::any_of(row.images, faulted); });
}

SegmentCounts count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments,
                             const Rationals& bounds, const CountSettings& settings) {
  RunRecorder recorder(algorithm, settings);
  SegmentCounts counts{&algorithm, settings, bounds};
  const std::size_t runs = settings.mean ? symmetry_count : 1;
  for (const Rationals& ends : segments) {
    SegmentCounts::Row& row = counts.rows.emplace_back();
    Tally total;
    for (std::size_t symmetry = 0; symmetry < runs; ++symmetry) {
      const Input<Rational> input = image_of(symmetry, Input<Rational>{ends, bounds});
      if (settings.given) settings.given->require_of(algorithm.problem(), input);
      recorder.begin();
      const auto [clipped, tally, fault] = run_exactly(algorithm, input);
      row.images.push_back({input.ends, clipped, recorder.end(tally, fault)});
      total += tally;
    }
    if (settings.mean) row.mean = recorder.priced(total, runs);
  }
  return counts;
}

SegmentCounts count_file(const Algorithm& algorithm, const SegmentFile& file, const Rationals& bounds,
                         const CountSettings& settings) {
  const std::size_t most_rows = 100'000 / (settings.mean ? symmetry_count : 1);
  SegmentReader reader(file, algorithm.problem());
  std::vector<Rationals> segments;
  while (reader.next()) {
    if (reader.rows() > most_rows) {
      throw BadInput("count lists at most {} segments; expect gives the means of any number", most_rows);
    }
    require_valid_ends(algorithm.problem(), segments.emplace_back(reader.exact()), reader.place());
  }
  SegmentCounts counts = count_segments(algorithm, segments, bounds, settings);
  counts.file_notes = reader.notes();
  return counts;
}

PolygonCounts count_polygons(const Algorithm& algorithm, const std::vector<Polygon<Rational>>& subjects,
                             const Polygon<Rational>& window, const CountSettings& settings) {
  if (algorithm.problem() == Problem::convex_window && !is_convex(window)) {
    throw BadInput("the window is concave, and {} needs a convex one; weiler-atherton takes either", algorithm.name);
  }
  RunRecorder recorder(algorithm, settings);
  PolygonCounts counts{&algorithm, settings, window};
  for (const Polygon<Rational>& subject : subjects) {
    recorder.begin();
    const auto [pieces, tally] = run_on_polygons(algorithm, subject, window);
    counts.rows.push_back({subject, pieces, area_of(pieces), recorder.end(tally)});
  }
  return counts;
}

}  // namespace clipcount::analysis
