#include "output/expectations.hpp"

#include <cmath>
#include <fmt/format.h>

#include "output/columns.hpp"

namespace clipcount::analysis {
namespace {

std::string interval_text(const Expectation::Mean& mean) {
  return fmt::format("{:.2f} +/- {:.2f}", mean.value, mean.error);
}

std::string mean_text(const Expectation::Mean& mean, bool is_sampled) {
  return is_sampled ? interval_text(mean) : fmt::format("{:.4f}", mean.value);
}

Strings notes_on_misses(const Workload& workload, const WorkloadCostModel& costs) {
  Strings notes{fmt::format("{}: wrong guesses by an ideal branch predictor. {}", branch_misses_name,
                            costs.per_branch_miss == 0 ? "This cost model does not charge for them."
                                                       : "Each costs " + short_text(costs.per_branch_miss) + ".")};
  if (std::ranges::any_of(workload.expectations, &Expectation::misses_are_sampled)) {
    notes.emplace_back("Sampled misses come out too low, since the predictor learns the sample.");
  }
  return notes;
}

Json json_expectation(const Expectation& expectation, const Pricing& pricing) {
  constexpr std::array method_names{"integrated", "sampled", "counted"};
  Json json{{"method", method_names.at(static_cast<std::size_t>(expectation.method))},
            {"runs", expectation.runs},
            {"caveats", expectation.algorithm->caveats}};
  const auto add = [&](const std::string& name, const Expectation::Mean& mean) {
    json["mean"][name] = without_noise(mean.value);
    json["error"][name] = std::ceil(mean.error * 1e10) / 1e10;
  };
  for (const Kind kind : all_kinds) add(std::string(name_of(kind)), expectation.mean_of(sum_of_kinds({kind})));
  add(std::string(branch_misses_name), expectation.branch_misses);
  add("cost", expectation.mean_of(pricing.costs.model));
  for (const auto& [name, kinds] : pricing.convention->columns) {
    json["counts"][std::string(name)] = without_noise(expectation.mean_of(sum_of_kinds(kinds)).value);
  }
  return json;
}

void add_spaces_table(Document& document, const FourSpaces::UnderModel& model) {
  Table table{
      .title = fmt::format("Expected cost in four spaces around a window of {}, cost model {}", FourSpaces::window_side,
                           model.cost_model),
      .columns = {label_column("algorithm")},
      .notes = {"Both ends are uniform in a square of that size. \"gain\" is the improvement over cohen-sutherland."}};
  const Strings headings = FourSpaces::headings();
  for (const std::string& heading : headings) {
    table.columns.insert(table.columns.end(), {number_column("cost", heading), number_column("gain", heading)});
  }
  for (const auto& [algorithm, by_space, average, sampled] : model.rows) {
    const bool is_baseline = table.rows.empty();
    Row& row = table.rows.emplace_back(Row{algorithm->name});
    Json json{{"algorithm", algorithm->name}};
    for (std::size_t i = 0; i < headings.size(); ++i) {
      const auto [cost, gain] = i < by_space.size() ? by_space[i] : average;
      row.emplace_back(fmt::format("{:.2f}", cost)).value = without_noise(cost);
      row.emplace_back(is_baseline ? "" : fmt::format("{}%", std::lround(gain)));
      json[headings[i]] = {{"cost", without_noise(cost)}, {"gain", without_noise(gain)}};
    }
    document.json["spaces"][model.cost_model].push_back(json);
    if (sampled) {
      table.notes.push_back(fmt::format("{} is sampled; in the {} space its cost is {} at 95% confidence.",
                                        algorithm->name, headings.front(), interval_text(*sampled)));
    }
  }
  document.tables.push_back(table);
}

}  // namespace

std::string description_of(const Workload& workload) {
  const std::string window = workload.window.empty() ? "" : ", window " + list_text(workload.window);
  if (const auto* file = std::get_if<Workload::File>(&workload.source)) {
    return fmt::format("{} of {}{}", counted_noun(file->segments, "segment"),
                       file->path == "-" ? "standard input" : file->path.string(), window);
  }
  return fmt::format("ends uniform in {}{}", list_text(std::get<Rationals>(workload.source)), window);
}

Strings notes_on(const Workload& workload) {
  if (const auto* file = std::get_if<Workload::File>(&workload.source)) return file->notes;
  if (!is_planar(workload.problem)) {
    return {
        fmt::format("A volume is sampled: {} segments, seed {}.", workload.sampling.samples, workload.sampling.seed)};
  }
  Strings notes;
  for (const Expectation& expectation : workload.expectations) {
    if (expectation.method != Expectation::Method::sampled) continue;
    notes.push_back(fmt::format("{} has counts that the cases do not settle. It is sampled: {} segments, seed {}.",
                                expectation.algorithm->name, expectation.runs, workload.sampling.seed));
  }
  return notes;
}

Document workload_document(const Workload& workload, const Pricing& pricing) {
  const auto& [convention, costs] = pricing;
  Table table{.title = "Mean counts: " + description_of(workload),
              .columns = {label_column("algorithm"), label_column("problem")},
              .notes = {"Cheapest first. " + cost_note(*convention, costs, true)}};
  add_count_columns(table, *convention);
  add_further_columns(table, *convention, costs.model);
  std::vector<Convention::Column> shown = convention->columns;
  std::ranges::copy(further_columns(*convention, costs.model).columns, std::back_inserter(shown));
  table.columns.insert(table.columns.end(), {number_column("cost"), number_column(std::string(branch_misses_name))});
  Json json{{"workload", description_of(workload)},
            {"convention", convention->name},
            {"cost_model", costs.name},
            {"notes", notes_on(workload)}};

  std::multimap<std::pair<Problem, double>, Row> cheapest_first;
  std::map<Expectation::Method, double> largest_error;
  for (const Expectation& expectation : workload.expectations) {
    const Algorithm& algorithm = *expectation.algorithm;
    const bool is_sampled = expectation.method == Expectation::Method::sampled;
    Row row{algorithm.name, std::string(traits_of(algorithm.problem()).name)};
    for (const Convention::Column& column : shown) {
      const Expectation::Mean mean = expectation.mean_of(sum_of_kinds(column.kinds));
      row.emplace_back(mean_text(mean, is_sampled));
      largest_error[expectation.method] = std::max(largest_error[expectation.method], mean.error);
    }
    const Expectation::Mean cost = expectation.mean_of(costs.model);
    append(row, {mean_text(cost, is_sampled || (expectation.misses_are_sampled && costs.model.per_branch_miss != 0)),
                 mean_text(expectation.branch_misses, expectation.misses_are_sampled)});
    cheapest_first.emplace(std::pair(algorithm.problem(), without_noise(cost.value)), row);
    json["algorithms"][algorithm.name] = json_expectation(expectation, pricing);
    table.add_notes(algorithm.caveats);
    explain_negations(table, algorithm.name);
  }
  for (const auto& [cost, row] : cheapest_first) table.rows.push_back(row);
  if (const auto error = largest_error.find(Expectation::Method::integrated); error != largest_error.end()) {
    table.notes.push_back(fmt::format("Integrated means have an estimated error below {:.0e} before rounding.",
                                      std::pow(10, std::ceil(std::log10(std::max(error->second, 1e-9))))));
  }
  if (std::ranges::any_of(workload.expectations, &Expectation::misses_are_sampled)) {
    table.notes.emplace_back("+/- gives a 95% confidence interval.");
  }
  table.add_notes(notes_on(workload));
  table.add_notes(notes_on_misses(workload, costs.model));
  for (const auto& [pair, share] : workload.region_pair_shares()) json["region_pairs"][pair] = without_noise(share);
  table.columns[1].is_detail =
      !cheapest_first.empty() && cheapest_first.begin()->first.first == cheapest_first.rbegin()->first.first;
  if (table.rows.size() < 2 || table.rows[0][1].text != table.rows[1][1].text) return {{table}, json};
  const auto cost_in = [&](const Row& row) { return row[row.size() - 2].text; };
  return {{table},
          json,
          {fmt::format("The least mean cost is {}, for {}. Next is {}, with {}.", cost_in(table.rows[0]),
                       table.rows[0][0].text, table.rows[1][0].text, cost_in(table.rows[1]))}};
}

Document four_spaces_document(const FourSpaces& spaces) {
  Document document;
  for (const FourSpaces::UnderModel& model : spaces.models) add_spaces_table(document, model);
  return document;
}

Document window_size_document(const WindowSizeCosts& curves) {
  Table table{.title = "Expected cost against window size", .columns = {number_column("window / space")}};
  Json json{{"title", table.title}};
  for (const int percent : WindowSizeCosts::percentages) {
    table.rows.push_back({short_text(Rational(percent, 100))});
    json["window_sizes"].push_back(percent / 100.0);
  }
  for (const auto& [model, costs, conclusion_7, conclusion_8] : curves.models) {
    for (std::size_t i = 0; i < costs.size(); ++i) {
      table.columns.push_back(number_column(curves.algorithms[i]->name, model));
      for (std::size_t size = 0; size < costs[i].size(); ++size) {
        table.rows[size].emplace_back(fmt::format("{:.2f}", costs[i][size]));
      }
      json["costs"][model][curves.algorithms[i]->name] = costs[i];
    }
    json["conclusions"][model] = {{"7", conclusion_7}, {"8", conclusion_8}};
    table.notes.push_back(
        fmt::format("By {}: for the largest window Liang-Barsky {} the slowest (conclusion 7); for the smallest, "
                    "Cohen-Sutherland {} slower than it (conclusion 8 says that it may be).",
                    model, conclusion_7 ? "is" : "is not", conclusion_8 ? "is" : "is not"));
  }
  json["note"] = joined(table.notes, " ");
  table.notes.emplace_back("The conclusions are those of Nicholl, Lee and Nicholl, as transcribed.");
  return {{table}, json};
}

Document polygon_growth_document(const PolygonGrowth& growth) {
  Table table{.title = "Polygon clippers: operations against the number of vertices",
              .columns = {label_column("algorithm"), number_column("vertices")},
              .notes = {fmt::format("The subject is a star with radii {} and {} around the window -1,-1,1,1, so every "
                                    "edge crosses the border.",
                                    PolygonGrowth::outer_radius, PolygonGrowth::inner_radius)}};
  add_count_columns(table, *growth.convention);
  Json rows = Json::array();
  for (const auto& [algorithm, vertices, counts] : growth.rows) {
    append_counts(table.rows.emplace_back(Row{algorithm->name, std::to_string(vertices)}), counts);
    rows.push_back(
        {{"algorithm", algorithm->name}, {"vertices", vertices}, {"counts", json_counts(*growth.convention, counts)}});
  }
  return {{table}, {{"title", table.title}, {"note", table.notes.front()}, {"growth", rows}}};
}

}  // namespace clipcount::analysis
