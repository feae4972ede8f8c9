#include "output/stresses.hpp"

#include <fmt/format.h>

#include "output/columns.hpp"
#include "output/grounds.hpp"
#include "output/machine_runs.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::string_view survival_is_no_proof = "To survive is no proof: other inputs may fail.";

std::string verdict_of(const Stress& stress) { return stress.is_refuted() ? "refuted" : "survived"; }
std::string kind_of(const MachineFault& fault) { return text_of(fault.example.failure.value()); }

std::string quirk_text(Quirk quirk) {
  constexpr std::array in_order_of_enum{"an end outside the window", "an inside end that changed",
                                        "another result with the ends swapped"};
  return in_order_of_enum.at(static_cast<std::size_t>(quirk));
}

std::string kinds_among(const std::vector<MachineFault>& faults) {
  Strings kinds;
  for (const MachineFault& fault : faults) {
    if (std::ranges::count(kinds, kind_of(fault)) == 0) kinds.push_back(kind_of(fault));
  }
  return kinds.empty() ? "none" : joined(kinds, ", ");
}

std::string replay_of(const Stress& stress, const JudgedRun& example, FlagFor flag_for) {
  return replay_command(*stress.algorithm, example.input, stress.settings.arithmetic, stress.settings.allowed_error,
                        flag_for);
}

Json json_example(const Stress& stress, const std::string& kind, std::size_t inputs, const JudgedRun& example,
                  FlagFor flag_for) {
  const NumberType type = stress.settings.arithmetic.type;
  Json json{{"kind", kind}, {"inputs", inputs}, {"window", machine_texts(bounds_of(example.input), type)}};
  json.update(json_judged(example, type));
  json["commands"] = Strings{replay_of(stress, example, flag_for)};
  return json;
}

Json json_faults(const Stress& stress, const std::vector<MachineFault>& faults, FlagFor flag_for) {
  Json all = Json::array();
  for (const MachineFault& fault : faults) {
    Json cycle = Json::array();
    for (const Step& step : fault.cycle) cycle.push_back(json_step(step));
    all.emplace_back(json_example(stress, kind_of(fault), fault.inputs, fault.example, flag_for))
        .update({{"is_gross", fault.is_gross}, {"is_extreme", fault.is_extreme}, {"cycle", cycle}});
  }
  return all;
}

Json json_stress(const Stress& stress, FlagFor flag_for) {
  const Json faults = json_faults(stress, stress.faults(), flag_for);
  Json quirks = Json::array();
  for (const auto& [quirk, inputs, example] : stress.quirks) {
    quirks.push_back(json_example(stress, quirk_text(quirk), inputs, example, flag_for));
  }
  return {{"algorithm", stress.algorithm->name},
          {"verdict", verdict_of(stress)},
          {"inputs", stress.inputs()},
          {"failing", stress.failing()},
          {"largest_error", json_number(Rational(stress.ordinary.largest_error))},
          {"counterexample", faults.empty() ? Json() : faults.front()},
          {"faults", faults},
          {"quirks", quirks},
          {"extreme",
           {{"inputs", stress.extreme.inputs}, {"faults", json_faults(stress, stress.extreme.faults, flag_for)}}},
          {"safe_range", stress.safe_range ? json_number(Rational(*stress.safe_range)) : Json()},
          {"stopped_early", stress.stopped_early}};
}

Table verdicts_table(const std::vector<Stress>& stresses, FlagFor flag_for) {
  const Stress& first = stresses.front();
  const StressSettings& settings = first.settings;
  const NumberType type = settings.arithmetic.type;
  const std::string subject = stresses.size() == 1 ? verdict_of(first) + ": " + first.algorithm->name + " on " : "On ";
  Table table{.title = subject + text_of(settings.arithmetic),
              .columns = {label_column("algorithm"), label_column("verdict"), number_column("inputs"),
                          number_column("failing"), number_column("largest error"),
                          number_column(is_integer(type) ? "safe range" : "extreme inputs failing")},
              .notes = {error_note(type, settings.allowed_error)}};
  if (is_integer(type)) {
    table.notes.push_back(fmt::format(
        "Coordinates are up to {:.0f} in size. Up to the safe range, no overflow or division by zero was found.",
        settings.range));
  } else {
    table.notes.push_back(
        fmt::format("Extreme inputs have NaN, an infinity, or numbers near overflow or underflow. They count{}.",
                    settings.extreme_counts ? " too" : fmt::format(" only with {}", flag_for(Setting::extreme))));
  }
  table.add_notes(contract_notes(first.contract, {}));
  for (const Stress& stress : stresses) {
    const std::string safe_range = stress.safe_range ? fmt::format("{:.0f}", *stress.safe_range) : "none found";
    table.rows.push_back(
        {stress.algorithm->name, verdict_of(stress), std::to_string(stress.inputs()), std::to_string(stress.failing()),
         error_text(stress.ordinary.largest_error),
         is_integer(type) ? safe_range : fmt::format("{} of {}", stress.extreme.failing, stress.extreme.inputs)});
    const Algorithm& algorithm = *stress.algorithm;
    if (algorithm.about.approximate) {
      table.notes.push_back(
          fmt::format("The error of {} is beyond its tolerance of {}.", algorithm.name,
                      machine_list_text(std::array{machine_tolerance(algorithm.tolerance, type)}, type)));
    }
    if (stress.stopped_early)
      table.notes.push_back(algorithm.name + " got fewer inputs: its runs were slow, crashed or did not end.");
  }
  if (!std::ranges::all_of(stresses, &Stress::is_refuted)) table.notes.emplace_back(survival_is_no_proof);
  return table;
}

Table faults_in_full(const std::string& title, const Stress& stress, const std::vector<MachineFault>& faults,
                     FlagFor flag_for) {
  const NumberType type = stress.settings.arithmetic.type;
  Table table{.title = title,
              .columns = {label_column("kind"), number_column("inputs"), prose_column("example"),
                          segment_column("gives"), segment_column("exact"), number_column("error")},
              .as_records = true};
  for (const MachineFault& fault : faults) {
    const JudgedRun& example = fault.example;
    table.rows.push_back({kind_of(fault), std::to_string(fault.inputs), replay_of(stress, example, flag_for),
                          example.run.end <= RunEnd::visible ? result_text(example, type) : "", exact_text(example),
                          example.error ? error_text(*example.error) + " " + error_unit(type) : ""});
    if (example.run.end == RunEnd::over_budget) {
      table.notes.emplace_back("The run was stopped after 33 million branches and calls, or 4 s. No cycle was shown.");
    }
  }
  return table;
}

Table cycle_table(const MachineFault& fault) {
  Table table{.title = "The arithmetic that the run without an end repeats",
              .columns = {label_column("operation"), label_column("result")}};
  for (const Step& step : fault.cycle) table.rows.push_back({expression_of(step), step.result});
  return table;
}

// A line for each example.
Table examples_table(std::string title, const std::string& first_column) {
  return {.title = std::move(title),
          .columns = {label_column(first_column), number_column("inputs"), prose_column("example")}};
}

std::vector<Table> details_of(const Stress& stress, FlagFor flag_for) {
  std::vector<Table> tables{faults_in_full("Faults", stress, stress.ordinary.faults, flag_for)};
  for (const MachineFault& fault : stress.ordinary.faults) tables.push_back(cycle_table(fault));

  Table extreme = examples_table("Faults on extreme inputs, which do not count", "kind");
  for (const MachineFault& fault : stress.extreme.faults) {
    extreme.rows.push_back({kind_of(fault), std::to_string(fault.inputs), replay_of(stress, fault.example, flag_for)});
  }
  tables.push_back(stress.settings.extreme_counts
                       ? faults_in_full("Faults on extreme inputs", stress, stress.extreme.faults, flag_for)
                       : extreme);

  Table& quirks = tables.emplace_back(examples_table("Quirks, which are within the error allowed", "kind"));
  for (const auto& [quirk, inputs, example] : stress.quirks) {
    quirks.rows.push_back({quirk_text(quirk), std::to_string(inputs), replay_of(stress, example, flag_for)});
  }
  return tables;
}

Table faults_of_each(const std::vector<Stress>& stresses, FlagFor flag_for) {
  Table table = examples_table("Faults", "kind");
  for (const Stress& stress : stresses) {
    for (const MachineFault& fault : stress.faults()) {
      table.rows.push_back({kind_of(fault), std::to_string(fault.inputs), replay_of(stress, fault.example, flag_for)});
    }
  }
  return table;
}

}  // namespace

Document stress_document(const std::vector<Stress>& stresses, FlagFor flag_for) {
  const Stress& first = stresses.front();
  const StressSettings& settings = first.settings;
  const NumberType type = settings.arithmetic.type;
  Document document{{verdicts_table(stresses, flag_for)},
                    {{"number", name_of(type)},
                     {"fma", settings.arithmetic.fused},
                     {"ulps", json_number(Rational(settings.allowed_error))},
                     {"range", is_integer(type) ? json_number(Rational(settings.range)) : Json()},
                     {"seed", settings.seed},
                     {"extreme_counts", settings.extreme_counts},
                     {"given", first.contract.given ? Json(first.contract.given->text()) : Json()}}};
  for (Table& table :
       stresses.size() == 1 ? details_of(first, flag_for) : std::vector{faults_of_each(stresses, flag_for)}) {
    if (!table.rows.empty()) document.tables.push_back(std::move(table));
  }
  if (stresses.size() == 1) document.json.update(json_stress(first, flag_for));
  for (const Stress& stress : stresses) document.json["algorithms"].push_back(json_stress(stress, flag_for));
  return document;
}

Document rounding_document(const RoundingSurvey& survey, FlagFor flag_for) {
  const double allowed_error = default_stress_settings(NumberType::float64).allowed_error;
  Table verdicts{.title = fmt::format("On machine numbers, with {} inputs each", RoundingSurvey::inputs),
                 .columns = {label_column("algorithm")},
                 .notes = {error_note(NumberType::float64, allowed_error), std::string(survival_is_no_proof)}};
  for (const NumberType type : RoundingSurvey::types) {
    const std::string group(name_of(type));
    verdicts.columns.insert(verdicts.columns.end(), {{"verdict", Column::Holds::label, group},
                                                     number_column("failing", group),
                                                     number_column("largest error", group)});
  }
  Table causes{.title = "Why they fail",
               .columns = {label_column("algorithm"), prose_column("cause"), prose_column("example")},
               .as_records = true};
  Json algorithms = Json::array();
  Algorithms surveyed;
  for (const auto& [algorithm, by_type] : survey.rows) {
    surveyed.push_back(algorithm);
    Row& row = verdicts.rows.emplace_back(Row{algorithm->name});
    Json& json = algorithms.emplace_back(Json{{"algorithm", algorithm->name}});
    std::string example;
    for (std::size_t i = 0; i < by_type.size(); ++i) {
      const std::optional<Stress>& stress = by_type[i];
      json[std::string(name_of(RoundingSurvey::types[i]))] = stress ? json_stress(*stress, flag_for) : Json();
      append(row, stress ? Strings{verdict_of(*stress), std::to_string(stress->ordinary.failing),
                                   error_text(stress->ordinary.largest_error)}
                         : Strings{"cannot be run", "", ""});
      if (stress && stress->is_refuted() && example.empty())
        example = replay_of(*stress, stress->faults().front().example, flag_for);
    }
    if (!example.empty()) causes.rows.push_back({algorithm->name, std::string(algorithm->about.warning), example});
  }
  verdicts.add_notes(origin_notes(surveyed));
  Document document{{verdicts}, {{"ulps", json_number(Rational(allowed_error))}, {"algorithms", algorithms}}};
  if (!causes.rows.empty()) document.tables.push_back(causes);
  return document;
}

Json json_neighbourhood(const Stress& stress, const Neighbourhood& around) {
  constexpr std::string_view in_order_of_enum = ".oW!?";
  const NumberType type = stress.settings.arithmetic.type;
  const JudgedRun& example = around.fault.example;
  Json json{{"algorithm", stress.algorithm->name},
            {"number", text_of(stress.settings.arithmetic)},
            {"unit", error_unit(type)},
            {"kind", kind_of(around.fault)},
            {"window", machine_texts(bounds_of(example.input), type)},
            {"problem", traits_of(stress.algorithm->problem()).name}};
  json.update(json_judged(example, type));
  for (const Neighbourhood::Picture& picture : around.by_end) {
    Strings rows;
    for (const std::vector<Neighbourhood::Pixel>& pixels : picture) {
      std::string& row = rows.emplace_back();
      for (const Neighbourhood::Pixel pixel : pixels) row += in_order_of_enum.at(static_cast<std::size_t>(pixel));
    }
    json["pixels"].push_back(rows);
  }
  return json;
}

std::string short_stress_note(const Stress& stress, FlagFor flag_for) {
  const Algorithm& algorithm = *stress.algorithm;
  if (stress.is_refuted()) {
    const MachineFault& fault = stress.ordinary.faults.front();
    return fmt::format("On double, {} fails ({}): {}", algorithm.name, kind_of(fault),
                       replay_of(stress, fault.example, flag_for));
  }
  const auto& given = stress.contract.given;
  return fmt::format("On double, {} survived {} inputs. For more: clipcount stress {}{}", algorithm.name,
                     stress.inputs(), name_in_command(algorithm, flag_for),
                     given ? fmt::format(" {} {}", flag_for(Setting::given), shell_word(given->text())) : "");
}

Json json_short_stress(const Stress& stress, FlagFor flag_for) {
  const Json faults = json_faults(stress, stress.faults(), flag_for);
  return {{"verdict", verdict_of(stress)},
          {"stress_inputs", stress.inputs()},
          {"counterexample", faults.empty() ? Json() : faults.front()}};
}

std::string stress_finding(const Stress& stress) {
  const std::string on = text_of(stress.settings.arithmetic);
  if (!stress.is_refuted())
    return fmt::format("{} survived {} inputs on {}.", stress.algorithm->name, stress.inputs(), on);
  return fmt::format("{} is refuted on {}: {}.", stress.algorithm->name, on, kinds_among(stress.faults()));
}

}  // namespace clipcount::analysis
