#include "studies/timing/workload_timings.hpp"

#include "base/bad_input.hpp"
#include "problems/machine/moves.hpp"
#include "studies/timing/random_walk.hpp"
#include "studies/timing/ranks.hpp"
#include "studies/workloads/segment_totals.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::size_t batch_size = 2 * too_many_to_learn;

std::vector<double> in_doubles(const Rationals& numbers) {
  std::vector<double> doubles;
  for (const Rational& number : numbers) doubles.push_back(filterable(number));
  if (std::ranges::any_of(doubles, [](double number) { return !std::isfinite(number); }))
    throw BadInput("time needs numbers that are 0 or between 1e-100 and 1e100 in size");
  return doubles;
}

TimedBatch empty_batch(const ClipProblem& problem, const Rationals& window) { return {&problem, in_doubles(window)}; }

std::vector<WorkloadTimings::Misprediction> mispredictions_among(const std::vector<WorkloadTimings::Entry>& entries) {
  std::multimap<double, WorkloadTimings::Misprediction, std::greater<>> by_surprise;
  for (const WorkloadTimings::Entry& one : entries) {
    for (const WorkloadTimings::Entry& rival : entries) {
      const double slower_by = one.timing.nanoseconds - rival.timing.nanoseconds;
      if (one.cost > 0.95 * rival.cost || !is_clearly_slower(one.timing, rival.timing)) continue;
      by_surprise.insert({rival.cost / one.cost * one.timing.nanoseconds / rival.timing.nanoseconds,
                          {one.algorithm, rival.algorithm, 100 * (1 - (one.cost / rival.cost)),
                           100 * slower_by / rival.timing.nanoseconds}});
    }
  }
  std::vector<WorkloadTimings::Misprediction> worst_first;
  for (const auto& [surprise, misprediction] : by_surprise) worst_first.push_back(misprediction);
  return worst_first;
}

bool disagrees(const Algorithm& algorithm, const TimedPass& pass, const TimedBatch& batch) {
  if (algorithm.about.approximate || usual_type_of(&algorithm) != NumberType::float64 ||
      algorithm.problem().reference_algorithm.empty())
    return false;

  const TimedPass reference = native_timer(algorithm.problem().reference_algorithm, algorithm.problem(), 0)(batch);
  return !passes_agree(pass, reference, batch);
}

// A short file that has many misses would lose them to the predictor if it were only repeated. One that has few has
// none to lose, and its mirror images might cost more or less than it does.
bool would_be_learnt(const Workload& workload, std::size_t rows) {
  static constexpr double few_misses = 0.05;
  const auto misses_often = [](const Expectation& each) { return each.branch_misses_in_order > few_misses; };
  return rows < too_many_to_learn && std::ranges::any_of(workload.expectations, misses_often);
}

// `batch` is what the timings' checksums are of.
WorkloadTimings compared(const Workload& workload, const Algorithms& algorithms, const std::vector<Timing>& timings,
                         const TimedBatch& batch, const NamedCostModel& costs) {
  std::vector<double> predicted, measured;
  for (std::size_t i = 0; i < timings.size(); ++i) {
    predicted.push_back(std::round(1e6 * workload.expectations[i].mean_of(costs.model).value) / 1e6);
    measured.push_back(timings[i].nanoseconds);
  }
  const std::vector<double> predicted_ranks = ranks_of(predicted), measured_ranks = ranks_of(measured);

  WorkloadTimings result{workload, costs.name, batch.size(), costs.model.per_branch_miss != 0};
  result.leads_from_bookkeeping = workload.leads_from_bookkeeping(costs.model);
  for (std::size_t i = 0; i < timings.size(); ++i) {
    result.entries.push_back({algorithms[i], timings[i], predicted[i], measured_ranks[i], predicted_ranks[i],
                              disagrees(*algorithms[i], timings[i].pass, batch)});
  }
  result.correlation = rank_correlation(predicted, measured);
  result.mispredictions = mispredictions_among(result.entries);
  return result;
}

}  // namespace

std::vector<std::pair<const Algorithm*, const Algorithm*>> WorkloadTimings::too_close_to_rank() const {
  std::vector<Entry> fastest_first = entries;
  std::ranges::sort(fastest_first, {}, &Entry::measured_rank);
  std::vector<std::pair<const Algorithm*, const Algorithm*>> pairs;
  for (std::size_t i = 1; i < fastest_first.size(); ++i) {
    const Entry &faster = fastest_first[i - 1], &slower = fastest_first[i];
    if (!is_clearly_slower(slower.timing, faster.timing)) pairs.emplace_back(faster.algorithm, slower.algorithm);
  }
  return pairs;
}

TimedBatch random_batch(const ClipProblem& problem, const Rationals& box, const Rationals& window, unsigned seed) {
  TimedBatch batch = empty_batch(problem, window);
  SpaceSampler sampler(in_doubles(box), seed);
  while (batch.ends.size() < 2 * batch_size * problem.dimension()) {
    std::vector<double> ends = sampler.next_points(problem.points);
    make_subject_of(problem, ends);
    add_subject(batch, ends);
  }
  return batch;
}

WorkloadTimings time_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box,
                              const Rationals& window, const NamedCostModel& costs, const Sampling& sampling) {
  const Workload workload = expect_in_space(prover, algorithms, box, window, sampling);
  const TimedBatch batch = random_batch(*workload.problem, box, window, sampling.seed);
  return compared(workload, algorithms, Stopwatch(algorithms, sampling.repeats).time(batch), batch, costs);
}

WorkloadTimings time_on_walk(Prover& prover, const Algorithms& algorithms, double side, const NamedCostModel& costs,
                             const Sampling& sampling) {
  constexpr std::size_t places = 9;
  const auto rounded = [](double number) {
    const auto scale = static_cast<double>(powers_of_ten[places]);
    const std::int64_t digits = std::llround(number * scale);
    return Coordinate{"", static_cast<double>(digits) / scale, digits, places};
  };
  const std::vector<Point<double>> walk = random_walk(batch_size + 1, side, sampling.seed);
  SegmentTotals totals(prover, algorithms, default_window());
  TimedBatch batch = empty_batch(segment_problem, default_window());
  for (std::size_t i = 0; i < batch_size; ++i) {
    const std::array ends{rounded(walk[i].x), rounded(walk[i].y), rounded(walk[i + 1].x), rounded(walk[i + 1].y)};
    totals.add(ends, [] { return "a random walk"; });
    batch.add({ends[0].nearest, ends[1].nearest, ends[2].nearest, ends[3].nearest});
  }
  const Workload workload{Workload::File{}, default_window(), sampling, totals.finish()};
  return compared(workload, algorithms, Stopwatch(algorithms, sampling.repeats).time(batch), batch, costs);
}

WorkloadTimings time_in_file(Prover& prover, const Algorithms& algorithms, const InputFile& file,
                             const Rationals& window, const NamedCostModel& costs, const Sampling& sampling,
                             bool is_shuffled) {
  constexpr std::size_t most_rows = 2'000'000;
  TimedBatch once = empty_batch(workload_problem(algorithms), window);
  std::vector<std::size_t> line_of_row;
  Workload workload = expect_in_file(prover, algorithms, file, window, [&](const FileSegment& segment) {
    if (segment.number > most_rows)
      throw BadInput("time takes at most {} {}s", most_rows, once.problem->subject.words.noun);
    std::vector<double> numbers;
    for (const Coordinate& coordinate : segment.coordinates) {
      if (std::isnan(numbers.emplace_back(coordinate.nearest))) {
        throw BadInput("{}: time needs numbers that are 0 or between 1e-100 and 1e100 in size", segment.place());
      }
    }
    add_subject(once, numbers);
    line_of_row.push_back(segment.line);
  });
  workload.sampling = sampling;
  const FileOrder order = is_shuffled                                                       ? FileOrder::shuffled
                          : can_be_mirrored(once) && would_be_learnt(workload, once.size()) ? FileOrder::mirrored
                                                                                            : FileOrder::kept;
  if (is_shuffled) {
    for (Expectation& expectation : workload.expectations) expectation.branch_misses_in_order.reset();
  }

  const Stopwatch stopwatch(algorithms, sampling.repeats);
  const auto naming_the_row = [&](const FileCopies& copies, std::string_view prefix, auto action) {
    try {
      return std::invoke(action, stopwatch, copies.batch);
    } catch (const NoTiming& error) {
      const std::size_t row = copies.rows.at(error.index());
      throw error.at(fmt::format("{}row {}, on line {}", prefix, row + 1, line_of_row.at(row)));
    }
  };
  // The checksums are always of the file's own segments.
  const FileCopies own = copies_of(once, 2 * batch_size, is_shuffled ? order : FileOrder::kept, sampling.seed);
  std::vector<Timing> timings;
  if (order == FileOrder::mirrored) {
    const std::vector<TimedPass> passes = naming_the_row(own, "", &Stopwatch::run_once);
    timings =
        naming_the_row(copies_of(once, 2 * batch_size, order, sampling.seed), "a mirror image of ", &Stopwatch::time);
    for (std::size_t i = 0; i < timings.size(); ++i) timings[i].pass = passes[i];
  } else {
    timings = naming_the_row(own, "", &Stopwatch::time);
  }
  WorkloadTimings result = compared(workload, algorithms, timings, own.batch, costs);
  result.order = order;
  return result;
}

}  // namespace clipcount::analysis
