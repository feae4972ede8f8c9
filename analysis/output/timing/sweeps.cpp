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
      .id = "fit",
      .title = "How well the counts predict time on double",
      .columns = {label_column("space"), number_column("visible")},
      .notes = {
          "A space's number says how many times as wide as the window its square is. Both ends are uniform in it.",
          "A polyline is a random walk in short steps, and its branch misses are those in order.",
          "\"correlation\" is of the ranks. \"error\" is the median, taking a cost as nanoseconds.",
          "Cost model: " + sweep.costs.name + ".",
          "The counts do not know that a compiler may remove a branch, or do two operations in one instruction.",
          "A miss also costs more if its test waits for a division, and the timing loop has a cost of its own."}};
  for (const char* group : {"with branch misses", "without"})
    table.columns.insert(table.columns.end(), {number_column("correlation", group), number_column("error", group)});
  const auto add_rows = [&](const std::vector<Sweep::Space>& spaces, std::string_view prefix) {
    for (const auto& [name, points, fit] : spaces) {
      const Rational visible(100 * points.front().timing.pass.visible, sweep.segments);
      table.rows.push_back(fit_row({std::string(prefix) + name, fixed_text(visible, 0) + "%"}, fit));
    }
  };
  add_rows(sweep.spaces, "");
  table.rows.push_back(fit_row({"all together", ""}, sweep.pooled));
  add_rows(sweep.polylines, "polyline, ");
  table.rows.push_back(fit_row({"polylines together", ""}, sweep.polylines_pooled));
  return table;
}

Table times_table(std::string id, const Sweep& sweep, const std::vector<Sweep::Space>& spaces, const std::string& title,
                  const std::string& prefix) {
  Table table{
      .id = std::move(id),
      .title = title,
      .columns = {label_column("algorithm")},
      .notes = {fmt::format("A time is the median of {} passes over {} segments.", sweep.repeats, sweep.segments)}};
  for (const Sweep::Point& point : spaces.front().points) table.rows.push_back({point.algorithm->name});
  for (const Sweep::Space& space : spaces) {
    const std::string group = prefix + space.name;
    table.columns.insert(table.columns.end(), {number_column("ns", group), number_column("cost", group)});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      const Sweep::Point& point = space.points[row];
      append(table.rows[row],
             {fmt::format("{:.1f}", point.timing.nanoseconds), fmt::format("{:.1f}", point.predicted[0])});
    }
  }
  return table;
}

Json json_space(const Sweep::Space& space, const char* name_key, const char* misses_key) {
  Json json = json_fits(space.fit);
  json[name_key] = space.name;
  for (const auto& [algorithm, timing, misses, predicted] : space.points) {
    json["algorithms"][algorithm->name] = {{"nanoseconds", timing.nanoseconds},
                                           {"spread", timing.spread},
                                           {misses_key, without_noise(misses)},
                                           {fit_keys[0], without_noise(predicted[0])},
                                           {fit_keys[1], without_noise(predicted[1])}};
  }
  return json;
}

}  // namespace

Document sweep_document(const Sweep& sweep) {
  Json json{{"cost_model", sweep.costs.name},
            {"segments", sweep.segments},
            {"repeats", sweep.repeats},
            {"pooled", json_fits(sweep.pooled)},
            {"polylines_pooled", json_fits(sweep.polylines_pooled)}};
  for (const Sweep::Space& space : sweep.spaces) json["sweep"].push_back(json_space(space, "side", "branch_misses"));
  for (const Sweep::Space& space : sweep.polylines)
    json["polylines"].push_back(json_space(space, "name", "branch_misses_in_order"));
  return {{fit_table(sweep),
           times_table("times", sweep, sweep.spaces, "Nanoseconds a segment, and the predicted cost", "space "),
           times_table("polyline-times", sweep, sweep.polylines, "The same on polylines", "")},
          json};
}

}  // namespace clipcount::analysis
