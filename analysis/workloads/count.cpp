#include "workloads/count.hpp"

#include <fmt/format.h>

#include <clipcount/counted/trace.hpp>

#include "formats/columns.hpp"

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

}  // namespace

Output count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments, const Rationals& bounds,
                      const Convention& convention, bool with_trace) {
  Table counts{.title = fmt::format("{}, window {}, convention {}", algorithm.name, joined(exact_texts(bounds), ","),
                                    convention.name),
               .columns = {label_column("segment"), label_column("clipped")}};
  add_count_columns(counts, convention);
  Table steps{.title = "Operations in order",
              .columns = {number_column("row"), number_column("step"), label_column("kind"), label_column("operation"),
                          label_column("result")}};

  Output output;
  Json rows = Json::array();
  for (const Rationals& ends : segments) {
    std::optional<Trace<Rational>> trace;
    if (with_trace) trace.emplace();
    const Run<Rational> run = run_exactly(algorithm, {ends, bounds});

    const std::string result = run.clipped ? joined(exact_texts(*run.clipped), ",") : "miss";
    Row& row = counts.rows.emplace_back(Row{joined(exact_texts(ends), ","), run.fault.empty() ? result : "fault: " + run.fault});
    append_counts(row, counts_in(convention, run.tally));
    rows.push_back({{"segment", exact_texts(ends)},
                    {"clipped", run.clipped ? Json(exact_texts(*run.clipped)) : Json()},
                    {"fault", run.fault.empty() ? Json() : Json(run.fault)},
                    {"tally", json_tally(run.tally)},
                    {"counts", json_counts(convention, counts_in(convention, run.tally))}});
    if (trace) rows.back()["trace"] = add_trace(steps, rows.size(), trace->steps());
    if (!run.fault.empty()) output.exit_code = 1;
  }
  if (with_trace) output.tables.push_back(std::move(steps));
  output.tables.push_back(std::move(counts));
  output.json = {{"algorithm", algorithm.name}, {"window", exact_texts(bounds)}, {"convention", convention.name}};
  output.json["rows"] = std::move(rows);
  return output;
}

}  // namespace clipcount::analysis
