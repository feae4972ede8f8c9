#include "output/counts.hpp"

#include <clipcount/counted/trace.hpp>

#include "base/bad_input.hpp"
#include "output/columns.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::size_t most_traced_steps = 500'000;

std::string expression_of(const Step& step) {
  if (step.operands.size() == 1) return step.symbol + " " + step.operands[0];
  const auto operand = [&](std::size_t i) {
    const bool is_fraction = step.operands[i].find('/') != std::string::npos;
    return is_fraction && step.kind != Kind::compare ? "(" + step.operands[i] + ")" : step.operands[i];
  };
  return operand(0) + " " + step.symbol + " " + operand(1);
}

// Cuts the trace of a run that did not end to its lead-in and one cycle, or else to its start. Returns what it did.
std::string shorten(std::vector<Step>& steps) {
  constexpr std::size_t shown_without_cycle = 400;
  for (std::size_t period = 1; period < steps.size() / 4; ++period) {
    std::size_t start = steps.size() - period;
    while (start > 0 && steps[start - 1] == steps[start - 1 + period]) --start;
    if (start > steps.size() / 2) continue;
    steps.resize(start + period);
    return fmt::format("steps {} to {} then repeat until the budget runs out", start + 1, steps.size());
  }
  steps.resize(std::min(steps.size(), shown_without_cycle));
  return fmt::format("only the first {} steps are shown", steps.size());
}

Json add_steps(Table& table, std::size_t row, const std::vector<Step>& steps) {
  if (table.rows.size() + steps.size() > most_traced_steps) {
    throw BadInput("--trace shows at most {} steps; give it less input", most_traced_steps);
  }
  Json json = Json::array();
  for (const Step& step : steps) {
    const std::string kind(name_of(step.kind));
    json.push_back({{"kind", kind}, {"operator", step.symbol}, {"operands", step.operands}, {"result", step.result}});
    table.rows.push_back({std::to_string(row), std::to_string(json.size()), kind, expression_of(step), step.result});
  }
  return json;
}

}  // namespace

CountSheet::CountSheet(const Algorithm& algorithm, const std::string& window, const CountSettings& settings)
    : algorithm_(algorithm),
      settings_(settings),
      counts_{.title = fmt::format("{}, convention {}{}{}", algorithm.name, settings.convention->name,
                                   window.empty() ? "" : ", window ", window),
              .columns = {prose_column(algorithm.on_polygons ? "polygon" : "segment"), prose_column("clipped")},
              .notes = algorithm.caveats},
      steps_{.title = "Operations in order",
             .columns = {number_column("row"), number_column("step"), label_column("kind"), label_column("operation"),
                         label_column("result")}} {
  if (settings.mean && !is_planar(algorithm.problem())) {
    throw BadInput("--mean is defined for segments and lines in the plane only");
  }
  add_count_columns(counts_, *settings.convention);
  if (settings.cost_model) counts_.columns.push_back(number_column("cost"));
  if (settings.mean) counts_.notes.emplace_back("The window is mirrored and rotated with the segment.");
}

Tally CountSheet::add(const std::function<Entry()>& run) {
  std::optional<Trace<Rational>> trace;
  if (settings_.trace) trace.emplace();
  Entry entry = run();
  faulted_ = faulted_ || !entry.fault.empty();
  entry.json.update({{"fault", entry.fault.empty() ? Json() : Json(entry.fault)}, {"tally", json_tally(entry.tally)}});
  add_counts({entry.input, entry.fault.empty() ? entry.result : "fault: " + entry.fault}, entry.json, entry.tally, 1);
  if (trace) {
    std::vector<Step> steps = trace->steps();
    if (entry.fault == Fault(FaultKind::over_budget).what()) {
      entry.json["trace_note"] =
          steps_.notes.emplace_back(fmt::format("Row {}: {}.", rows_.size() + 1, shorten(steps)));
    }
    entry.json["trace"] = add_steps(steps_, rows_.size() + 1, steps);
  }
  rows_.push_back(std::move(entry.json));
  return entry.tally;
}

void CountSheet::add_mean(Json json, const Tally& total, std::size_t runs) {
  add_counts({"mean", ""}, json, total, runs);
  means_.push_back(std::move(json));
}

void CountSheet::add_counts(Row row, Json& json, const Tally& total, std::size_t runs) {
  Rationals counts = counts_in(*settings_.convention, total);
  for (Rational& count : counts) count /= runs;
  json["counts"] = json_counts(*settings_.convention, counts);
  if (settings_.cost_model) {
    json["cost"] = json_number(counts.emplace_back(settings_.cost_model->model.cost(total) / runs));
  }
  append_counts(row, counts);
  counts_.rows.push_back(std::move(row));
}

Document CountSheet::finish(const Json& window) {
  Document output{{},
                  {{"algorithm", algorithm_.name}, {"window", window}, {"convention", settings_.convention->name}},
                  faulted_ ? 1 : 0};
  if (settings_.trace) output.tables.push_back(std::move(steps_));
  output.tables.push_back(std::move(counts_));
  if (settings_.mean) output.json["means"] = std::move(means_);
  output.json["rows"] = std::move(rows_);
  return output;
}

}  // namespace clipcount::analysis
