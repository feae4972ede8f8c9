#include <random>

#include "base/bad_input.hpp"
#include "studies/timing/ranks.hpp"
#include "studies/timing/stopwatch.hpp"
#include "studies/timing/timings.hpp"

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

// The pairs in which the clock clearly contradicts a clear prediction, the worst first.
Strings mispredictions(const Strings& names, const std::vector<double>& costs, const std::vector<Timing>& timings) {
  std::multimap<double, std::string, std::greater<>> by_surprise;
  for (std::size_t i = 0; i < names.size(); ++i) {
    for (std::size_t j = 0; j < names.size(); ++j) {
      const double slower_by = timings[i].nanoseconds - timings[j].nanoseconds;
      if (costs[i] > 0.95 * costs[j] || slower_by <= timings[i].spread + timings[j].spread) continue;
      by_surprise.emplace(
          costs[j] / costs[i] * timings[i].nanoseconds / timings[j].nanoseconds,
          fmt::format("{} is predicted {:.0f}% cheaper than {} but is {:.0f}% slower", names[i],
                      100 * (1 - (costs[i] / costs[j])), names[j], 100 * slower_by / timings[j].nanoseconds));
    }
  }
  Strings sentences;
  for (const auto& [surprise, sentence] : by_surprise) sentences.push_back(sentence);
  return sentences;
}

Document timing_output(const Workload& workload, const Stopwatch& stopwatch, const worker::Batch& batch,
                       const TimingSettings& settings) {
  const std::vector<Timing> timings = stopwatch.time(batch);
  Strings names;
  std::vector<double> costs, times;
  for (std::size_t i = 0; i < timings.size(); ++i) {
    names.push_back(workload.expectations[i].algorithm->name);
    costs.push_back(std::round(1e6 * workload.expectations[i].mean_of(settings.cost_model.model.weights).value) / 1e6);
    times.push_back(timings[i].nanoseconds);
  }
  const std::vector<double> predicted = ranks_of(costs), measured = ranks_of(times);

  Table table{
      .title = "Time on double: " + workload.description,
      .columns = {label_column("algorithm"), number_column("ns", "measured"), number_column("spread", "measured"),
                  number_column("rank", "measured"), number_column("cost", "predicted"),
                  number_column("rank", "predicted"), number_column("visible"), number_column("checksum")},
      .notes = workload.notes};
  Json json{{"workload", workload.description},
            {"cost_model", settings.cost_model.name},
            {"segments", batch.segments.size()},
            {"repeats", settings.sampling.repeats}};
  std::multimap<double, Row> fastest_first;
  for (std::size_t i = 0; i < timings.size(); ++i) {
    const auto& [nanoseconds, spread, pass] = timings[i];
    fastest_first.emplace(nanoseconds, Row{names[i], fmt::format("{:.1f}", nanoseconds), fmt::format("{:.1f}", spread),
                                           fmt::format("{:g}", measured[i]), fmt::format("{:.2f}", costs[i]),
                                           fmt::format("{:g}", predicted[i]), std::to_string(pass.visible),
                                           fmt::format("{:.8g}", pass.checksum)});
    json["algorithms"][names[i]] = {
        {"nanoseconds", nanoseconds},     {"spread", spread},        {"measured_rank", measured[i]}, {"cost", costs[i]},
        {"predicted_rank", predicted[i]}, {"visible", pass.visible}, {"checksum", pass.checksum}};
  }
  for (const auto& [time, row] : fastest_first) table.rows.push_back(row);
  table.notes.push_back(fmt::format(
      "Nanoseconds a segment: the median and interquartile range of {} passes over {} segments. Cost model {}.",
      settings.sampling.repeats, batch.segments.size(), settings.cost_model.name));

  const double correlation = rank_correlation(costs, times);
  const Strings failures = mispredictions(names, costs, timings);
  json.update({{"correlation", std::isnan(correlation) ? Json() : Json(correlation)}, {"mispredictions", failures}});
  if (!std::isnan(correlation)) {
    table.notes.push_back(fmt::format("Rank correlation {:.2f}. Counts clearly get {} of {} the wrong way round{}",
                                      correlation, failures.size(),
                                      counted_noun(names.size() * (names.size() - 1) / 2, "pair"),
                                      failures.empty() ? "." : "; they do not see mispredicted branches. The worst:"));
  }
  for (std::size_t i = 0; i < std::min<std::size_t>(failures.size(), 3); ++i) {
    table.notes.push_back("  " + failures[i] + ".");
  }
  return {{table}, json};
}

}  // namespace

Document time_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box, const Rationals& window,
                       const TimingSettings& settings) {
  const Workload workload = expect_in_space(prover, algorithms, box, window, settings.sampling);
  const Window<double> space = window_in_doubles(box);
  worker::Batch batch{window_in_doubles(window), {}};
  std::mt19937_64 random(settings.sampling.seed);
  std::uniform_real_distribution x(space.xmin, space.xmax), y(space.ymin, space.ymax);
  while (batch.segments.size() < batch_size) batch.segments.push_back({x(random), y(random), x(random), y(random)});
  return timing_output(workload, Stopwatch(algorithms, settings.sampling.repeats), batch, settings);
}

Document time_in_file(Prover& prover, const Algorithms& algorithms, const SegmentFile& file, const Rationals& window,
                      const TimingSettings& settings) {
  constexpr std::size_t most_rows = 2'000'000;
  worker::Batch batch{window_in_doubles(window), {}};
  Workload workload = expect_in_file(prover, algorithms, file, window, [&](const SegmentReader& reader) {
    if (reader.rows() > most_rows) throw BadInput("time takes at most {} segments", most_rows);
    const std::vector<Coordinate>& ends = reader.coordinates();
    if (std::isnan(ends[0].nearest + ends[1].nearest + ends[2].nearest + ends[3].nearest)) {
      throw BadInput("{}: time needs numbers that are 0 or between 1e-100 and 1e100 in size", reader.place());
    }
    batch.segments.push_back({ends[0].nearest, ends[1].nearest, ends[2].nearest, ends[3].nearest});
  });
  if (const std::vector<Segment<double>> once = batch.segments; once.size() < batch_size) {
    while (batch.segments.size() < batch_size) batch.segments.insert(batch.segments.end(), once.begin(), once.end());
    std::ranges::shuffle(batch.segments, std::mt19937_64(settings.sampling.seed));
    workload.notes.emplace_back(
        "The file is short, so it was repeated and shuffled to keep the branch predictor from learning it.");
  }
  return timing_output(workload, Stopwatch(algorithms, settings.sampling.repeats), batch, settings);
}

}  // namespace clipcount::analysis
