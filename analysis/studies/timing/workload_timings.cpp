#include "studies/timing/workload_timings.hpp"

#include <random>

#include "base/bad_input.hpp"
#include "studies/timing/ranks.hpp"

namespace clipcount::analysis {
namespace {

// A branch predictor learns a few thousand segments, but not this many.
constexpr std::size_t batch_size = 1 << 17;

Window<double> window_in_doubles(const Rationals& window) {
  if (std::ranges::any_of(window, [](const Rational& bound) { return std::isnan(filterable(bound)); })) {
    throw BadInput("time needs numbers that are 0 or between 1e-100 and 1e100 in size");
  }
  return {filterable(window[0]), filterable(window[1]), filterable(window[2]), filterable(window[3])};
}

std::vector<WorkloadTimings::Misprediction> mispredictions_among(const std::vector<WorkloadTimings::Entry>& entries) {
  std::multimap<double, WorkloadTimings::Misprediction, std::greater<>> by_surprise;
  for (const WorkloadTimings::Entry& one : entries) {
    for (const WorkloadTimings::Entry& rival : entries) {
      const double slower_by = one.timing.nanoseconds - rival.timing.nanoseconds;
      if (one.cost > 0.95 * rival.cost || slower_by <= one.timing.spread + rival.timing.spread) continue;
      by_surprise.insert({rival.cost / one.cost * one.timing.nanoseconds / rival.timing.nanoseconds,
                          {one.algorithm, rival.algorithm, 100 * (1 - (one.cost / rival.cost)),
                           100 * slower_by / rival.timing.nanoseconds}});
    }
  }
  std::vector<WorkloadTimings::Misprediction> worst_first;
  for (const auto& [surprise, misprediction] : by_surprise) worst_first.push_back(misprediction);
  return worst_first;
}

bool disagrees(const Algorithm& algorithm, const worker::Pass& pass, const worker::Batch& batch) {
  if (algorithm.about.approximate) return false;
  const worker::Pass reference =
      native_timer(algorithm.problem() == Problem::line ? "liang-barsky-line" : "liang-barsky", 0)(batch);
  const auto& [xmin, ymin, xmax, ymax] = batch.window;
  const double largest = std::max({std::abs(xmin), std::abs(ymin), std::abs(xmax), std::abs(ymax)});
  const double rounding = 1e-9 * largest * static_cast<double>(reference.visible);
  return pass.visible != reference.visible || !(std::abs(pass.checksum - reference.checksum) <= rounding);
}

WorkloadTimings timed(const Workload& workload, const Algorithms& algorithms, const worker::Batch& batch,
                      const NamedCostModel& costs) {
  const std::vector<Timing> timings = Stopwatch(algorithms, workload.sampling.repeats).time(batch);
  std::vector<double> predicted, measured;
  for (std::size_t i = 0; i < timings.size(); ++i) {
    predicted.push_back(std::round(1e6 * workload.expectations[i].mean_of(costs.model).value) / 1e6);
    measured.push_back(timings[i].nanoseconds);
  }
  const std::vector<double> predicted_ranks = ranks_of(predicted), measured_ranks = ranks_of(measured);

  WorkloadTimings result{workload, costs.name, batch.segments.size()};
  for (std::size_t i = 0; i < timings.size(); ++i) {
    result.entries.push_back({algorithms[i], timings[i], predicted[i], measured_ranks[i], predicted_ranks[i],
                              disagrees(*algorithms[i], timings[i].pass, batch)});
  }
  if (const double correlation = rank_correlation(predicted, measured); !std::isnan(correlation)) {
    result.correlation = correlation;
  }
  result.mispredictions = mispredictions_among(result.entries);
  return result;
}

}  // namespace

WorkloadTimings time_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box,
                              const Rationals& window, const NamedCostModel& costs, const Sampling& sampling) {
  const Workload workload = expect_in_space(prover, algorithms, box, window, sampling);
  const Window<double> space = window_in_doubles(box);
  worker::Batch batch{window_in_doubles(window), {}};
  std::mt19937_64 random(sampling.seed);
  std::uniform_real_distribution x(space.xmin, space.xmax), y(space.ymin, space.ymax);
  while (batch.segments.size() < batch_size) batch.segments.push_back({x(random), y(random), x(random), y(random)});
  return timed(workload, algorithms, batch, costs);
}

WorkloadTimings time_in_file(Prover& prover, const Algorithms& algorithms, const SegmentFile& file,
                             const Rationals& window, const NamedCostModel& costs, const Sampling& sampling) {
  constexpr std::size_t most_rows = 2'000'000;
  worker::Batch batch{window_in_doubles(window), {}};
  std::vector<std::size_t> line_of_row;
  Workload workload = expect_in_file(prover, algorithms, file, window, [&](const SegmentReader& reader) {
    if (reader.rows() > most_rows) throw BadInput("time takes at most {} segments", most_rows);
    const std::vector<Coordinate>& ends = reader.coordinates();
    if (std::isnan(ends[0].nearest + ends[1].nearest + ends[2].nearest + ends[3].nearest)) {
      throw BadInput("{}: time needs numbers that are 0 or between 1e-100 and 1e100 in size", reader.place());
    }
    batch.segments.push_back({ends[0].nearest, ends[1].nearest, ends[2].nearest, ends[3].nearest});
    line_of_row.push_back(reader.line());
  });
  workload.sampling = sampling;
  const std::vector<Segment<double>> once = batch.segments;
  const bool is_short = once.size() < batch_size;
  while (batch.segments.size() < batch_size) batch.segments.insert(batch.segments.end(), once.begin(), once.end());
  if (is_short) std::ranges::shuffle(batch.segments, std::mt19937_64(sampling.seed));
  try {
    WorkloadTimings timings = timed(workload, algorithms, batch, costs);
    timings.file_was_repeated = is_short;
    return timings;
  } catch (const NoTiming& error) {
    const auto row = static_cast<std::size_t>(std::ranges::find(once, error.segment()) - once.begin());
    throw error.at(fmt::format("row {}, on line {}", row + 1, line_of_row.at(row)));
  }
}

}  // namespace clipcount::analysis
