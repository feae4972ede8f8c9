#include "output/rounding/rounding_surveys.hpp"

#include <fmt/format.h>

#include "output/proofs/verdict_notes.hpp"
#include "output/rounding/machine_faults.hpp"
#include "output/rounding/machine_runs.hpp"

namespace clipcount::analysis {
namespace {

// Of those algorithms that could be run on every type.
std::vector<std::vector<const Stress*>> stresses_of_each(const RoundingSurvey& survey) {
  std::vector<std::vector<const Stress*>> all;
  for (const RoundingSurvey::Row& row : survey.rows) {
    std::vector<const Stress*> stresses;
    for (const std::optional<Stress>& stress : row.by_type) {
      if (stress) stresses.push_back(&*stress);
    }
    if (stresses.size() == row.by_type.size()) all.push_back(stresses);
  }
  return all;
}

}  // namespace

Document rounding_document(const RoundingSurvey& survey) {
  const double allowed_error = default_stress_settings(NumberType::float64).allowed_error;
  Table verdicts{.id = "survey",
                 .title = fmt::format("On machine numbers, with {} inputs each", RoundingSurvey::inputs),
                 .columns = {label_column("algorithm")},
                 .notes = {error_note(NumberType::float64, allowed_error), std::string(survival_is_no_proof)}};
  for (const NumberType type : RoundingSurvey::types) {
    const std::string group(type.name);
    verdicts.columns.insert(verdicts.columns.end(), {{"verdict", Column::Holds::label, group},
                                                     number_column("failing", group),
                                                     number_column("largest error", group)});
  }
  Table causes{.id = "causes",
               .title = "Why they fail",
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
      json[std::string(RoundingSurvey::types[i].name)] = stress ? json_stress(*stress) : Json();
      append(row, stress ? Strings{verdict_of(*stress), std::to_string(stress->ordinary.failing),
                                   error_text(stress->ordinary.largest_error)}
                         : Strings{"cannot be run", "", ""});
      if (stress && stress->is_refuted() && example.empty())
        example = replay_commands(*stress, stress->ordinary.faults.front()).front();
    }
    if (!example.empty()) causes.rows.push_back({algorithm->name, std::string(algorithm->about.warning), example});
  }
  verdicts.add_notes(origin_notes(surveyed));
  Document document{{verdicts}, {{"ulps", json_number(Rational(allowed_error))}, {"algorithms", algorithms}}};
  if (!causes.rows.empty()) document.tables.push_back(causes);
  document.tables.push_back(
      promises_table("Who keeps which promise, on both double and float", stresses_of_each(survey)));
  return document;
}

}  // namespace clipcount::analysis
