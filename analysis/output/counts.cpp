#include "output/counts.hpp"

#include <fmt/format.h>

#include "input/polygons/wkt.hpp"
#include "output/columns.hpp"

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

std::string what_was_cut(const RunTrace& trace) {
  if (trace.shows == RunTrace::Shows::the_start)
    return fmt::format("only the first {} steps are shown", trace.steps.size());
  return fmt::format("steps {} to {} then repeat until the budget runs out", trace.cycle_start + 1, trace.steps.size());
}

Json json_ring(const Polygon<Rational>& polygon) {
  Json ring = Json::array();
  for (const auto& [x, y] : polygon) ring.push_back(exact_texts({x, y}));
  return ring;
}

// The part of the document that is the same for segments and polygons.
class CountSheet {
 public:
  CountSheet(const Algorithm& algorithm, const std::string& window, const CountSettings& settings)
      : algorithm_(algorithm),
        settings_(settings),
        counts_{.title = fmt::format("{}, convention {}{}{}", algorithm.name, settings.convention->name,
                                     window.empty() ? "" : ", window ", window),
                .columns = {prose_column(algorithm.on_polygons ? "polygon" : "segment"), prose_column("clipped")},
                .notes = algorithm.caveats} {
    add_count_columns(counts_, *settings.convention);
    if (settings.cost_model) counts_.columns.push_back(number_column("cost"));
    if (settings.mean) counts_.notes.emplace_back("The window is mirrored and rotated with the segment.");
  }

  // `json` holds the input and the result.
  void add_run(const std::string& input, const std::string& result, Json json, const CountedRun& run) {
    json.update({{"fault", run.fault ? Json(text_of(*run.fault)) : Json()}, {"tally", json_tally(run.tally)}});
    add_counts({input, run.fault ? "fault: " + text_of(*run.fault) : result}, json, run.counts);
    if (run.trace) add_trace(json, *run.trace);
    rows_.push_back(std::move(json));
  }

  void add_mean(Json json, const PricedCounts& mean) {
    add_counts({"mean", ""}, json, mean);
    means_.push_back(std::move(json));
  }

  Document finish(const Json& window) {
    Document document{{},
                      {{"algorithm", algorithm_.name},
                       {"window", window},
                       {"convention", settings_.convention->name},
                       {"caveats", algorithm_.caveats}}};
    if (settings_.trace) document.tables.push_back(std::move(steps_));
    document.tables.push_back(std::move(counts_));
    if (settings_.mean) document.json["means"] = std::move(means_);
    document.json["rows"] = std::move(rows_);
    return document;
  }

 private:
  void add_counts(Row row, Json& json, const PricedCounts& counts) {
    json["counts"] = json_counts(*settings_.convention, counts.by_column);
    append_counts(row, counts.by_column);
    if (counts.cost) {
      json["cost"] = json_number(*counts.cost);
      append_counts(row, {*counts.cost});
    }
    counts_.rows.push_back(std::move(row));
  }

  void add_trace(Json& json, const RunTrace& trace) {
    const std::string row = std::to_string(rows_.size() + 1);
    if (trace.shows != RunTrace::Shows::all) {
      json["trace_note"] = steps_.notes.emplace_back(fmt::format("Row {}: {}.", row, what_was_cut(trace)));
    }
    Json steps = Json::array();
    for (const Step& step : trace.steps) {
      const std::string kind(name_of(step.kind));
      steps.push_back(
          {{"kind", kind}, {"operator", step.symbol}, {"operands", step.operands}, {"result", step.result}});
      steps_.rows.push_back({row, std::to_string(steps.size()), kind, expression_of(step), step.result});
    }
    json["trace"] = std::move(steps);
  }

  const Algorithm& algorithm_;
  const CountSettings& settings_;
  Table counts_;
  Table steps_{.title = "Operations in order",
               .columns = {number_column("row"), number_column("step"), label_column("kind"), label_column("operation"),
                           label_column("result")}};
  Json rows_ = Json::array();
  Json means_ = Json::array();
};

}  // namespace

Document counts_document(const SegmentCounts& counts) {
  CountSheet sheet(*counts.algorithm, list_text(counts.bounds), counts.settings);
  for (const auto& [images, mean] : counts.rows) {
    for (const auto& [ends, clipped, run] : images) {
      sheet.add_run(list_text(ends), clipped_text(clipped),
                    {{"segment", exact_texts(ends)}, {"clipped", json_clipped(clipped)}}, run);
    }
    if (mean) sheet.add_mean({{"segment", exact_texts(images.front().ends)}}, *mean);
  }
  Document document = sheet.finish(exact_texts(counts.bounds));
  if (counts.file_notes) {
    document.tables.back().add_notes(*counts.file_notes);
    document.json["notes"] = *counts.file_notes;
  }
  return document;
}

Document counts_document(const PolygonCounts& counts) {
  CountSheet sheet(*counts.algorithm, wkt_of({counts.window}), counts.settings);
  for (const auto& [subject, pieces, area, run] : counts.rows) {
    Json rings;
    for (const Polygon<Rational>& piece : pieces) rings.push_back(json_ring(piece));
    sheet.add_run(wkt_of({subject}), wkt_of(pieces),
                  {{"polygon", json_ring(subject)}, {"clipped", rings}, {"wkt", wkt_of(pieces)}, {"area", area.str()}},
                  run);
  }
  return sheet.finish(json_ring(counts.window));
}

}  // namespace clipcount::analysis
