#include "workloads/count.hpp"

#include <clipcount/counted/trace.hpp>
#include <fmt/format.h>

#include "cases/symmetry.hpp"
#include "formats/columns.hpp"
#include "support/bad_input.hpp"

namespace clipcount::analysis {
namespace {

std::string expression_of(const Step& step) {
  if (step.operands.size() == 1) return step.symbol + " " + step.operands[0];
  const auto operand = [&](std::size_t i) {
    const bool is_fraction = step.operands[i].find('/') != std::string::npos;
    return is_fraction && step.kind != Kind::compare ? "(" + step.operands[i] + ")" : step.operands[i];
  };
  return operand(0) + " " + step.symbol + " " + operand(1);
}

Json add_trace(Table& table, std::size_t row, const std::vector<Step>& steps) {
  Json json = Json::array();
  for (const Step& step : steps) {
    const std::string kind(name_of(step.kind));
    json.push_back({{"kind", kind}, {"operator", step.symbol}, {"operands", step.operands}, {"result", step.result}});
    table.rows.push_back({std::to_string(row), std::to_string(json.size()), kind, expression_of(step), step.result});
  }
  return json;
}

class Counter {
 public:
  Counter(const Algorithm& algorithm, const Rationals& bounds, const CountSettings& settings)
      : algorithm_(algorithm), bounds_(bounds), settings_(settings), convention_(*settings.convention) {
    counts_.title = fmt::format("{}, convention {}", algorithm.name, convention_.name);
    if (!bounds.empty()) counts_.title += ", window " + list_text(bounds);
    counts_.notes = algorithm.caveats;
    add_count_columns(counts_, convention_);
    if (settings.cost_model) counts_.columns.push_back(number_column("cost"));
    if (settings.mean) counts_.notes.emplace_back("The window is mirrored and rotated with the segment.");
  }

  void add(const Rationals& ends) {
    Tally total;
    for (std::size_t symmetry = 0; symmetry < (settings_.mean ? symmetry_count : 1); ++symmetry) {
      total += add_run(image_of(symmetry, Input<Rational>{ends, bounds_}));
    }
    if (!settings_.mean) return;
    means_.push_back({{"segment", exact_texts(ends)}});
    add_counts({"mean", ""}, means_.back(), total, symmetry_count);
  }

  Output finish() {
    Output output{{},
                  {{"algorithm", algorithm_.name}, {"window", exact_texts(bounds_)}, {"convention", convention_.name}},
                  faulted_ ? 1 : 0};
    if (settings_.trace) output.tables.push_back(std::move(steps_));
    output.tables.push_back(std::move(counts_));
    if (settings_.mean) output.json["means"] = std::move(means_);
    output.json["rows"] = std::move(rows_);
    return output;
  }

 private:
  Tally add_run(const Input<Rational>& input) {
    std::optional<Trace<Rational>> trace;
    if (settings_.trace) trace.emplace();
    const Run<Rational> run = run_exactly(algorithm_, input);
    faulted_ = faulted_ || !run.fault.empty();
    rows_.push_back({{"segment", exact_texts(input.ends)},
                     {"clipped", json_clipped(run.clipped)},
                     {"fault", run.fault.empty() ? Json() : Json(run.fault)},
                     {"tally", json_tally(run.tally)}});
    add_counts({list_text(input.ends), run.fault.empty() ? clipped_text(run.clipped) : "fault: " + run.fault},
               rows_.back(), run.tally, 1);
    if (trace) rows_.back()["trace"] = add_trace(steps_, rows_.size(), trace->steps());
    return run.tally;
  }

  void add_counts(Row row, Json& json, const Tally& total, std::size_t runs) {
    Rationals counts = counts_in(convention_, total);
    for (Rational& count : counts) count /= runs;
    json["counts"] = json_counts(convention_, counts);
    if (settings_.cost_model)
      json["cost"] = json_number(counts.emplace_back(settings_.cost_model->model.cost(total) / runs));
    append_counts(row, counts);
    counts_.rows.push_back(std::move(row));
  }

  const Algorithm& algorithm_;
  const Rationals& bounds_;
  const CountSettings& settings_;
  const Convention& convention_;
  Table counts_{.title = "", .columns = {label_column("segment"), label_column("clipped")}};
  Table steps_{.title = "Operations in order",
               .columns = {number_column("row"), number_column("step"), label_column("kind"), label_column("operation"),
                           label_column("result")}};
  Json rows_ = Json::array();
  Json means_ = Json::array();
  bool faulted_ = false;
};

}  // namespace

Output count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments, const Rationals& bounds,
                      const CountSettings& settings) {
  if (settings.mean && !is_planar(algorithm.problem()))
    throw BadInput("--mean is defined for clipping in the plane only");
  Counter counter(algorithm, bounds, settings);
  for (const Rationals& ends : segments) counter.add(ends);
  return counter.finish();
}

}  // namespace clipcount::analysis
