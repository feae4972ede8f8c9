#include "output/expectations.hpp"

#include <cmath>
#include <fmt/format.h>

#include "cases/cases.hpp"
#include "catalogue/catalogue.hpp"
#include "output/columns.hpp"
#include "proofs/claims/decide.hpp"

namespace clipcount::analysis {
namespace {

// Far below any stated error, and above the last bits, in which machines differ.
double tidy(double value) { return std::round(value * 1e10) / 1e10; }

std::string mean_text(const Expectation& expectation, const Expectation::Mean& mean) {
  if (expectation.method == Expectation::Method::sampled) {
    return fmt::format("{:.2f} +/- {:.2f}", mean.value, mean.error);
  }
  return fmt::format("{:.4f}", mean.value);
}

Expectation::Mean mean_count(const Expectation& expectation, const std::vector<Kind>& kinds) {
  return expectation.mean_of(sum_of_kinds(kinds).weights);
}

Json json_expectation(const Expectation& expectation, const CountingRules& rules) {
  constexpr std::array method_names{"integrated", "sampled", "counted"};
  Json json{{"method", method_names[static_cast<std::size_t>(expectation.method)]}, {"runs", expectation.runs}};
  const auto add = [&](const std::string& name, const Expectation::Mean& mean) {
    json["mean"][name] = tidy(mean.value);
    json["error"][name] = std::ceil(mean.error * 1e10) / 1e10;
  };
  for (const Kind kind : all_kinds) add(std::string(name_of(kind)), mean_count(expectation, {kind}));
  add("cost", expectation.mean_of(rules.cost_model->model.weights));
  for (const auto& [name, kinds] : rules.convention->columns) {
    json["counts"][std::string(name)] = tidy(mean_count(expectation, kinds).value);
  }
  return json;
}

void add_spaces_table(Document& output, const std::vector<Workload>& spaces, const Strings& sizes,
                      const NamedCostModel& costs) {
  Table table{
      .title = "Expected cost in four spaces around a window of 1000, cost model " + costs.name,
      .columns = {label_column("algorithm")},
      .notes = {"Both ends are uniform in a square of that size. \"gain\" is the improvement over cohen-sutherland."}};
  for (const std::string& size : sizes) {
    table.columns.insert(table.columns.end(), {number_column("cost", size), number_column("gain", size)});
  }
  const auto costs_of = [&](std::size_t index) {
    std::vector<double> by_space;
    for (const Workload& space : spaces) {
      by_space.push_back(space.expectations[index].mean_of(costs.model.weights).value);
    }
    by_space.push_back(std::accumulate(by_space.begin(), by_space.end(), 0.0) / static_cast<double>(spaces.size()));
    return by_space;
  };
  const std::vector<double> baseline = costs_of(0);
  Json rows = Json::array();
  for (std::size_t index = 0; index < spaces.front().expectations.size(); ++index) {
    const Expectation& first = spaces.front().expectations[index];
    Row& row = table.rows.emplace_back(Row{first.algorithm->name});
    Json json{{"algorithm", first.algorithm->name}};
    const std::vector<double> own = costs_of(index);
    for (std::size_t i = 0; i < own.size(); ++i) {
      const double gain = 100 * (1 - (own[i] / baseline[i]));
      append(row, {fmt::format("{:.2f}", own[i]), index == 0 ? "" : fmt::format("{}%", std::lround(gain))});
      json[sizes[i]] = {{"cost", tidy(own[i])}, {"gain", tidy(gain)}};
    }
    rows.push_back(json);
    if (first.method == Expectation::Method::sampled) {
      table.notes.push_back(fmt::format("{} is sampled; in the {} space its cost is {} at 95% confidence.",
                                        first.algorithm->name, sizes[0],
                                        mean_text(first, first.mean_of(costs.model.weights))));
    }
  }
  output.tables.push_back(table);
  output.json["spaces"][costs.name] = rows;
}

}  // namespace

Rationals space_around(const Rationals& window, const Rational& times) {
  Rationals box;
  for (std::size_t i = 0; i < window.size(); ++i) {
    box.push_back(window[i] + ((window[i] - window[(i + 2) % 4]) * (times - 1) / 2));
  }
  return box;
}

Document workload_output(const Workload& workload, const CountingRules& rules) {
  const NamedCostModel& costs = rules.cost_model.value();
  Table table{
      .title = "Mean counts: " + workload.description,
      .columns = {label_column("algorithm"), label_column("problem")},
      .notes = {fmt::format("Cheapest first. Convention {}, cost model {}.", rules.convention->name, costs.name)}};
  add_count_columns(table, *rules.convention);
  table.columns.push_back(number_column("cost"));
  Json json{{"workload", workload.description},
            {"convention", rules.convention->name},
            {"cost_model", costs.name},
            {"notes", workload.notes}};

  std::multimap<std::pair<Problem, double>, Row> cheapest_first;
  std::map<Expectation::Method, double> largest_error;
  for (const Expectation& expectation : workload.expectations) {
    const Algorithm& algorithm = *expectation.algorithm;
    Row row{algorithm.name, std::string(traits_of(algorithm.problem()).name)};
    for (const Convention::Column& column : rules.convention->columns) {
      const Expectation::Mean mean = mean_count(expectation, column.kinds);
      row.emplace_back(mean_text(expectation, mean));
      largest_error[expectation.method] = std::max(largest_error[expectation.method], mean.error);
    }
    const Expectation::Mean cost = expectation.mean_of(costs.model.weights);
    row.emplace_back(mean_text(expectation, cost));
    cheapest_first.emplace(std::pair(algorithm.problem(), tidy(cost.value)), row);
    json["algorithms"][algorithm.name] = json_expectation(expectation, rules);
    std::ranges::copy(algorithm.caveats, std::back_inserter(table.notes));
  }
  for (const auto& [cost, row] : cheapest_first) table.rows.push_back(row);
  if (const auto error = largest_error.find(Expectation::Method::integrated); error != largest_error.end()) {
    table.notes.push_back(fmt::format("Integrated means have an estimated error below {:.0e} before rounding.",
                                      std::pow(10, std::ceil(std::log10(std::max(error->second, 1e-9))))));
  }
  if (largest_error.contains(Expectation::Method::sampled)) {
    table.notes.emplace_back("+/- gives a 95% confidence interval.");
  }
  std::ranges::copy(workload.notes, std::back_inserter(table.notes));

  std::map<std::string, double> pairs;
  for (const Case& item : all_cases()) pairs[item.region_pair()] += workload.case_shares[item.id];
  for (const auto& [pair, share] : pairs) json["region_pairs"][pair] = tidy(share);
  return {{table}, json};
}

Document four_spaces(Prover& prover, const Algorithms& algorithms) {
  Algorithms rows{&catalogued("cohen-sutherland")};
  for (const Algorithm* algorithm : algorithms) {
    if (algorithm->problem() != Problem::segment || algorithm->name == rows.front()->name) continue;
    if (!algorithm->symbolic || prover.has_counts(*algorithm, Scope{.generic = true}.cases(Problem::segment))) {
      rows.push_back(algorithm);
    }
  }
  const Rationals window{0, 0, 1000, 1000};
  std::vector<Workload> spaces;
  Strings sizes;
  for (const int times : {3, 5, 7, 9}) {
    spaces.push_back(expect_in_space(prover, rows, space_around(window, times), window));
    sizes.push_back(std::to_string(1000 * times));
  }
  sizes.emplace_back("average");
  Document output;
  for (const char* name : {"unit", "bui-skala"}) add_spaces_table(output, spaces, sizes, cost_model_from(name));
  return output;
}

Document cost_against_window_size(Prover& prover) {
  const Algorithms rivals{&catalogued("cohen-sutherland"), &catalogued("liang-barsky"), &catalogued("nln")};
  const std::vector<NamedCostModel> models{
      {"NLN's five columns", weigh_columns(convention_named("nln"), Rationals(5, 1))},
      {"Bui and Skala's weights", bui_skala_costs<Rational>()}};
  Table table{.title = "Expected cost against window size", .columns = {number_column("window / space")}};
  for (const NamedCostModel& costs : models) {
    for (const Algorithm* rival : rivals) table.columns.push_back(number_column(rival->name, costs.name));
  }
  Json json{{"title", table.title}};
  const Rationals& window = traits_of(Problem::segment).default_bounds;
  for (const int percent : {1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 99}) {
    const Workload workload = expect_in_space(prover, rivals, space_around(window, Rational(100, percent)), window);
    Row& row = table.rows.emplace_back(Row{short_text(Rational(percent, 100))});
    json["window_sizes"].push_back(percent / 100.0);
    for (const NamedCostModel& costs : models) {
      for (const Expectation& expectation : workload.expectations) {
        const double cost = tidy(expectation.mean_of(costs.model.weights).value);
        json["costs"][costs.name][expectation.algorithm->name].push_back(cost);
        row.emplace_back(fmt::format("{:.2f}", cost));
      }
    }
  }
  for (const NamedCostModel& costs : models) {
    const Json& of = json["costs"][costs.name];
    const bool slowest_when_large =
        of["liang-barsky"].back() > std::max(of["cohen-sutherland"].back(), of["nln"].back());
    const bool slower_when_small = of["cohen-sutherland"].front() > of["liang-barsky"].front();
    json["conclusions"][costs.name] = {{"7", slowest_when_large}, {"8", slower_when_small}};
    table.notes.push_back(
        fmt::format("By {}: for the largest window Liang-Barsky {} the slowest (conclusion 7); for the smallest, "
                    "Cohen-Sutherland {} slower than it (conclusion 8 says that it may be).",
                    costs.name, slowest_when_large ? "is" : "is not", slower_when_small ? "is" : "is not"));
  }
  json["note"] = joined(table.notes, " ");
  return {{table}, json};
}

}  // namespace clipcount::analysis
