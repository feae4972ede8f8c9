#include "output/timing/sweeps.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {
namespace {

constexpr std::array fit_keys{"with_misses", "without_misses"};

Json json_fits(const std::array<Sweep::Fit, 2>& fits) {
  Json json;
  for (std::size_t i = 0; i < fits.size(); ++i) {
    const auto& [correlation, error] = fits[i];
    json[fit_keys.at(i)] = {{"correlation", correlation ? Json(*correlation) : Json()}, {"median_error", error}};
  }
  return json;
}

Row fit_row(Row row, const std::array<Sweep::Fit, 2>& fits) {
  for (const auto& [correlation, error] : fits)
    append(row, {correlation ? fmt::format("{:.2f}", *correlation) : "", fmt::format("{:.0f}%", error)});
  return row;
}

Table fit_table(const Sweep& sweep) {
  Table table{
      .title = "How well the counts predict time on double",
      .columns = {label_column("space"), number_column("visible")},
      .notes = {"Both ends are uniform in a square that many times as wide as the window.",
                "\"correlation\" is of the ranks. \"error\" is the median, taking a cost as nanoseconds.",
                "Cost model: " + sweep.costs.name + ".",
                "Left unexplained: a compiler may remove a branch, or do two operations in one instruction;",
                "a miss costs more if its test waits for a division; and the timing loop has a cost of its own."}};
  for (const char* group : {"with branch misses", "without"})
    table.columns.insert(table.columns.end(), {number_column("correlation", group), number_column("error", group)});
  for (std::size_t i = 0; i < sweep.spaces.size(); ++i) {
    const Rational visible(100 * sweep.spaces[i].points.front().timing.pass.visible, sweep.segments);
    table.rows.push_back(fit_row({std::string(Sweep::sides.at(i)), fixed_text(visible, 0) + "%"}, sweep.spaces[i].fit));
  }
  table.rows.push_back(fit_row({"all together", ""}, sweep.pooled));
  return table;
}

Table times_table(const Sweep& sweep) {
  Table table{
      .title = "Nanoseconds a segment, and the predicted cost",
      .columns = {label_column("algorithm")},
      .notes = {fmt::format("A time is the median of {} passes over {} segments.", sweep.repeats, sweep.segments)}};
  for (const Sweep::Point& point : sweep.spaces.front().points) table.rows.push_back({point.algorithm->name});
  for (std::size_t i = 0; i < sweep.spaces.size(); ++i) {
    const std::string group = fmt::format("space {}", Sweep::sides.at(i));
    table.columns.insert(table.columns.end(), {number_column("ns", group), number_column("cost", group)});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      const Sweep::Point& point = sweep.spaces[i].points[row];
      append(table.rows[row],
             {fmt::format("{:.1f}", point.timing.nanoseconds), fmt::format("{:.1f}", point.predicted[0])});
    }
  }
  return table;
}

}  // namespace

Document sweep_document(const Sweep& sweep) {
  Json json{{"cost_model", sweep.costs.name},
            {"segments", sweep.segments},
            {"repeats", sweep.repeats},
            {"pooled", json_fits(sweep.pooled)}};
  for (std::size_t i = 0; i < sweep.spaces.size(); ++i) {
    Json& space = json["sweep"].emplace_back(json_fits(sweep.spaces[i].fit));
    space["side"] = Sweep::sides.at(i);
    for (const auto& [algorithm, timing, misses, predicted] : sweep.spaces[i].points) {
      space["algorithms"][algorithm->name] = {{"nanoseconds", timing.nanoseconds},
                                              {"spread", timing.spread},
                                              {"branch_misses", without_noise(misses)},
                                              {fit_keys[0], without_noise(predicted[0])},
                                              {fit_keys[1], without_noise(predicted[1])}};
    }
  }
  return {{fit_table(sweep), times_table(sweep)}, json};
}

}  // namespace clipcount::analysis
