// The "experimental results" columns of Bui and Skala's tables, measured again.
#include <random>

#include "catalogue/catalogue.hpp"
#include "proofs/claims/claim.hpp"
#include "studies/recounts/bui_skala_fit.hpp"
#include "studies/timing/ranks.hpp"
#include "studies/timing/stopwatch.hpp"
#include "studies/timing/timings.hpp"

namespace clipcount::analysis {
namespace {

// Random segments by case. One in eight is vertical, because three rows of Table 2 are.
std::vector<std::vector<Segment<double>>> segments_by_case(unsigned seed) {
  std::vector<std::vector<Segment<double>>> by_case(all_cases().size());
  std::mt19937_64 random(seed);
  std::uniform_real_distribution coordinate(-4.0, 4.0);
  for (int drawn = 0; drawn < 1'000'000; ++drawn) {
    std::array ends{coordinate(random), coordinate(random), coordinate(random), coordinate(random)};
    if (drawn % 8 == 0) ends[2] = ends[0];
    if (const Case* item = find_case(signs_of(ends, std::array{-1.0, -1.0, 1.0, 1.0}))) {
      by_case[item->id].push_back({ends[0], ends[1], ends[2], ends[3]});
    }
  }
  return by_case;
}

worker::Batch batch_for(const RowFit& fit, const std::vector<std::vector<Segment<double>>>& by_case, unsigned seed) {
  constexpr std::size_t size = 1 << 15;
  std::vector<Segment<double>> pool;
  for (const Case* item : fit.nearest) pool.insert(pool.end(), by_case[item->id].begin(), by_case[item->id].end());
  worker::Batch batch{{-1, -1, 1, 1}, {}};
  std::mt19937_64 random(seed);
  while (batch.segments.size() < size) {
    batch.segments.push_back(pool.at(random() % std::max<std::size_t>(pool.size(), 1)));
  }
  return batch;
}

}  // namespace

Document time_bui_skala_rows(int number, const Algorithms& others, const TimingSettings& settings) {
  const std::array<Rival, 2> rivals = bui_skala_rivals(number);
  Algorithms algorithms{&catalogued(rivals[0].algorithm), &catalogued(rivals[1].algorithm)};
  std::ranges::copy_if(others, std::back_inserter(algorithms), [&](const Algorithm* a) {
    return a->name != rivals[0].algorithm && a->name != rivals[1].algorithm;
  });
  common_problem(algorithms);
  const Stopwatch stopwatch(algorithms, settings.sampling.repeats);

  Table table{.title = fmt::format("Bui and Skala, Table {}: time on double", number),
              .columns = {label_column("row")}};
  for (const Algorithm* algorithm : algorithms) {
    for (const char* title : {"ns", "spread", "checksum"}) {
      table.columns.push_back(number_column(title, algorithm->name));
    }
  }
  for (const char* title : {"measured", "from counts", "their measured"}) {
    table.columns.push_back(number_column(title, "ratio " + rivals[0].label + " / " + rivals[1].label));
  }

  const auto by_case = segments_by_case(settings.sampling.seed);
  Json rows = Json::array();
  std::vector<double> measured, predicted;
  for (const RowFit& fit : fit_bui_skala_rows(number)) {
    const std::vector<Timing> timings = stopwatch.time(batch_for(fit, by_case, settings.sampling.seed));
    Row& row = table.rows.emplace_back(Row{fit.name});
    Json json{{"case", fit.name}};
    for (std::size_t i = 0; i < timings.size(); ++i) {
      const auto& [nanoseconds, spread, pass] = timings[i];
      append(row,
             {fmt::format("{:.1f}", nanoseconds), fmt::format("{:.1f}", spread), fmt::format("{:.6g}", pass.checksum)});
      json["algorithms"][algorithms[i]->name] = {
          {"nanoseconds", nanoseconds}, {"spread", spread}, {"visible", pass.visible}, {"checksum", pass.checksum}};
    }
    measured.push_back(timings[0].nanoseconds / timings[1].nanoseconds);
    predicted.push_back(fit.figures.back().computed.convert_to<double>());
    append(row, {fmt::format("{:.2f}", measured.back()), fmt::format("{:.2f}", predicted.back()),
                 fixed_text(fit.published_speedup, 2)});
    json.update({{"measured_ratio", measured.back()},
                 {"predicted_ratio", predicted.back()},
                 {"published_ratio", json_number(fit.published_speedup)}});
    rows.push_back(json);
  }
  const double correlation = rank_correlation(predicted, measured);
  table.notes = {
      fmt::format("Nanoseconds a segment: the median and interquartile range of {} passes over random segments of the "
                  "row's inferred cases.",
                  settings.sampling.repeats),
      "A row's segments take one or a few paths, so its branches are easier to predict than a mixed workload's.",
      fmt::format(
          "Rank correlation of the measured ratios with those from the counts under the paper's weights: {:.2f}.",
          correlation)};
  return {{table}, {{"repeats", settings.sampling.repeats}, {"correlation", correlation}, {"rows", rows}}};
}

}  // namespace clipcount::analysis
