#include "studies/timing/row_timings.hpp"

#include <random>

#include "catalogue/catalogue.hpp"
#include "studies/recounts/bui_skala_recount.hpp"
#include "studies/timing/ranks.hpp"

namespace clipcount::analysis {
namespace {

// Random segments by case. One in eight is vertical, because three rows of Table 2 are.
std::vector<std::vector<Segment<double>>> segments_by_case(unsigned seed) {
  std::vector<std::vector<Segment<double>>> by_case(all_cases().size());
  SpaceSampler<double> sampler({-4, -4, 4, 4}, seed);
  const std::vector<double> window{-1, -1, 1, 1};
  for (int drawn = 0; drawn < 1'000'000; ++drawn) {
    std::vector<double> ends = sampler.next_points();
    if (drawn % 8 == 0) ends[2] = ends[0];
    if (const Case* item = find_case(signs_of(ends, window))) {
      by_case[item->id].push_back({ends[0], ends[1], ends[2], ends[3]});
    }
  }
  return by_case;
}

TimedBatch batch_for(const RowFit& fit, const std::vector<std::vector<Segment<double>>>& by_case, unsigned seed) {
  constexpr std::size_t size = 1 << 15;
  std::vector<Segment<double>> pool;
  for (const Case* item : fit.nearest) pool.insert(pool.end(), by_case[item->id].begin(), by_case[item->id].end());
  TimedBatch batch{&segment_problem, {-1, -1, 1, 1}};
  std::mt19937_64 random(seed);
  while (batch.size() < size) {
    batch.add(pool.at(random() % std::max<std::size_t>(pool.size(), 1)));
  }
  return batch;
}

}  // namespace

RowTimings time_bui_skala_rows(int table, const Algorithms& others, const Sampling& sampling) {
  const BuiSkalaTable recounted = recount_bui_skala_table(table);
  Algorithms algorithms;
  for (const Rival& rival : recounted.rivals) algorithms.push_back(rival.algorithm);
  for (const Algorithm* other : others) {
    if (std::ranges::count(algorithms, other->name, &Algorithm::name) == 0) algorithms.push_back(other);
  }
  require_one_problem(algorithms);
  const Stopwatch stopwatch(algorithms, sampling.repeats);

  RowTimings result{table, recounted.rivals, algorithms, sampling.repeats};
  const auto by_case = segments_by_case(sampling.seed);
  std::vector<double> measured, predicted;
  for (const RowFit& fit : recounted.rows) {
    const std::vector<Timing> timings = stopwatch.time(batch_for(fit, by_case, sampling.seed));
    measured.push_back(timings[0].nanoseconds / timings[1].nanoseconds);
    predicted.push_back(fit.figures.back().computed->least.nearest_double());
    result.rows.push_back({fit.name, timings, measured.back(), predicted.back(), fit.published_speedup});
  }
  result.correlation = rank_correlation(predicted, measured).value_or(NAN);
  return result;
}

}  // namespace clipcount::analysis
