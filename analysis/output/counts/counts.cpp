#include "output/counts/counts.hpp"

#include <fmt/format.h>
#include <set>

#include "base/source_text.hpp"
#include "output/counts/wkt_text.hpp"
#include "output/formats/long_lists.hpp"
#include "output/rounding/machine_runs.hpp"
#include "output/shared/columns.hpp"

namespace clipcount::analysis {
namespace {

std::string what_was_cut(const RunTrace& trace) {
  if (trace.shows == RunTrace::Shows::the_start)
    return fmt::format("only the first {} steps are shown", trace.steps.size());
  return fmt::format("steps {} to {} then repeat until the budget runs out", trace.cycle_start + 1, trace.steps.size());
}

std::string step_in_words(const TracedStep& step) {
  switch (step.kind) {
    case Kind::code_test: return "test a code";
    case Kind::code_add: return "add codes";
    case Kind::code_op: return "combine codes";
    case Kind::code_assign: return "store a code";
    case Kind::flag_test: return "test a flag";
    default: return step.formula;
  }
}

std::string ray_work_note(const Convention& convention, const Tally& for_rays) {
  Strings parts;
  const Rationals counts = counts_in(convention, for_rays);
  for (std::size_t i = 0; i < counts.size(); ++i) {
    if (counts[i] != 0) parts.push_back(fmt::format("{} {}", counts[i].str(), convention.columns[i].name));
  }
  if (parts.empty()) return "None of this work depends on the ray alone.";
  return fmt::format("The work that depends on the ray alone, and is needed only once for many boxes, is {}.",
                     listed(parts));
}

std::string wrongness_in_words(const Algorithm& algorithm, std::size_t wrong_runs, std::size_t runs) {
  const std::string& noun = algorithm.problem().subject.words.noun;
  return fmt::format("{} is wrong for {}.", algorithm.name,
                     runs == 1 ? "this " + noun : fmt::format("{} of these {}", wrong_runs, counted_noun(runs, noun)));
}

Json json_ring(const Polygon<Rational>& polygon) {
  Json ring = Json::array();
  for (const auto& [x, y] : polygon) ring.push_back(exact_texts({x, y}));
  return ring;
}

Json json_parts(const MultiPolygon& parts) {
  Json json = Json::array();
  for (const auto& [shell, holes] : parts) {
    Json& rings = json.emplace_back(Json::array({json_ring(shell)}));
    for (const Polygon<Rational>& hole : holes) rings.push_back(json_ring(hole));
  }
  return json;
}

// A long number of the row's own is shown as the user wrote it.
std::string list_as_written(const Rationals& numbers, const SegmentCounts::Row& row) {
  Strings texts = split(list_text(numbers), ",");
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const Rationals& own = row.images.front().ends;
    const auto same =
        own[i] == numbers[i] ? i : static_cast<std::size_t>(std::ranges::find(own, numbers[i]) - own.begin());
    if (same < own.size() && !row.long_texts[same].empty()) texts[i] = row.long_texts[same];
  }
  return joined(texts, ",");
}

// The part of the document that is the same for segments and polygons.
class CountSheet {
 public:
  // `problem` is null for polygons. `beside_result` are further columns after the result's.
  CountSheet(const std::string& name, const Strings& caveats, const ClipProblem* problem, const std::string& window,
             const CountSettings& settings, Counting counting, const std::vector<Column>& beside_result = {})
      : name_(name),
        has_shared_work_(problem != nullptr && problem->shared_work),
        answer_words_((problem != nullptr ? *problem->answer : visible_part()).words),
        is_alone_(counting.is_alone),
        is_for_json_(counting.is_for_json),
        caveats_(caveats),
        settings_(settings),
        counts_{.id = "counts",
                .title = fmt::format("{}, convention {}{}{}", is_alone_ ? name : "Counts", settings.convention->name,
                                     window.empty() ? "" : ", window ", window),
                .columns = {segment_column(problem == nullptr ? "polygon" : problem->subject.words.noun),
                            segment_column(answer_words_.column)},
                .notes = caveats} {
    counts_.columns.insert(counts_.columns.end(), beside_result.begin(), beside_result.end());
    add_count_columns(counts_, *settings.convention);
    if (settings.cost_model) {
      add_further_columns(counts_, *settings.convention, settings.cost_model->model);
      counts_.columns.push_back(number_column("cost"));
      counts_.notes.push_back(cost_note(*settings.convention, *settings.cost_model));
    } else {
      counts_.notes.push_back(convention_note(*settings.convention));
    }
    counts_.add_notes(notes_on_cost_of_one_input(settings.cost_model));
    if (settings.mean) counts_.notes.emplace_back("The window is mirrored and rotated with the segment.");
  }

  // A note on one of its rows, such as "Row 2 gives 0,0,1,1."
  [[nodiscard]] std::string row_note(const std::string& note) const { return is_alone_ ? note : name_ + ": " + note; }

  // `json` holds the input and the result.
  void add_run(const std::string& input, const std::string& result, Json json, const CountedRun& run,
               const Strings& beside_result = {}) {
    json.update({{"fault", run.fault ? Json(text_of(*run.fault)) : Json()}, {"tally", json_tally(run.tally)}});
    if (run.fault) json["place"] = json_place(run.fault->place);
    if (run.fault && !run.fault->place.empty() && faulty_line_.empty())
      faulty_line_ = {text_with_place(*run.fault), "    " + source_at(run.fault->place)};
    Row row{input, run.fault ? "fault: " + text_of(*run.fault) : result};
    append(row, beside_result);
    add_counts(std::move(row), json, run.counts);
    if (run.counts.by_column.empty()) json["tally"] = json["counts"] = nullptr;
    if (run.tally[Kind::neg] > 0) explain_negations(counts_, name_);
    if (run.trace) add_trace(json, *run.trace);
    if (const std::string& key = answer_words_.key_of_truth; !key.empty())
      json[key] = run.fault ? Json() : Json(!json["clipped"].is_null());
    if (has_shared_work_) json["tally_for_ray"] = json_tally(run.for_ray);
    for_rays_ += run.for_ray;
    ++runs_;
    if (is_for_json_) add_to_long_array(rows_, std::move(json));
  }

  void add_mean(Json json, const PricedCounts& mean) {
    add_counts({"mean", ""}, json, mean);
    if (is_for_json_) add_to_long_array(means_, std::move(json));
  }

  Document finish(const Json& window, const std::optional<Strings>& file_notes = std::nullopt) {
    if (file_notes) counts_.add_notes(*file_notes);
    if (has_shared_work_) counts_.notes.push_back(row_note(ray_work_note(*settings_.convention, for_rays_)));
    if (!is_alone_) {
      steps_.title += ": " + name_;
      counts_.key_columns = 2;
      counts_.columns.insert(counts_.columns.begin(), label_column("algorithm"));
    }
    Document document{
        {},
        {{"algorithm", name_}, {"window", window}, {"convention", settings_.convention->name}, {"caveats", caveats_}}};
    document.answer = faulty_line_;
    if (runs_ == 1) steps_.columns[0].audience = Column::For::csv;
    if (settings_.trace) document.tables.push_back(std::move(steps_));
    document.tables.push_back(std::move(counts_));
    if (settings_.mean) document.json["means"] = std::move(means_);
    document.json["rows"] = std::move(rows_);
    if (file_notes) document.json["notes"] = *file_notes;
    return document;
  }

 private:
  void add_counts(Row row, Json& json, const PricedCounts& counts) {
    json["counts"] = json_counts(*settings_.convention, counts.by_column);
    append_counts(row, counts.by_column);
    if (counts.cost) {
      json["cost"] = json_number(*counts.cost);
      append_counts(row, counts.by_further_column);
      append_counts(row, {*counts.cost});
    }
    row.resize(counts_.columns.size());  // a run that could not be followed has no counts
    if (!is_alone_) row.insert(row.begin(), name_);
    if (!is_for_json_) add_to_long_table(counts_, std::move(row));
  }

  void add_trace(Json& json, const RunTrace& trace) {
    const std::string row = std::to_string(runs_ + 1);
    if (trace.shows != RunTrace::Shows::all) {
      json["trace_note"] = steps_.notes.emplace_back(fmt::format("Row {}: {}.", row, what_was_cut(trace)));
    }
    Json steps = Json::array();
    for (const TracedStep& step : trace.steps) {
      steps.emplace_back(json_step(step))
          .update({{"place", json_place(step.place)}, {"formula", step.formula.empty() ? Json() : Json(step.formula)}});
      if (is_for_json_) continue;
      add_to_long_table(steps_, {row, std::to_string(steps.size()), std::string(name_of(step.kind)),
                                 short_name_of(step.place), step_in_words(step), expression_of(step), step.result});
    }
    json["trace"] = std::move(steps);
  }

  std::string name_;
  bool has_shared_work_;
  const RightAnswer::Words& answer_words_;
  bool is_alone_;
  bool is_for_json_;
  std::size_t runs_ = 0;
  Strings caveats_;
  const CountSettings& settings_;
  Table counts_;
  Table steps_{.id = "trace",
               .title = "Operations in order",
               .columns = {number_column("row"),
                           number_column("step"),
                           {.title = "kind", .audience = Column::For::csv},
                           {.title = "place", .audience = Column::For::readers},
                           {.title = "formula", .audience = Column::For::readers},
                           {.title = "operation", .title_for_readers = "values"},
                           label_column("result")}};
  Strings faulty_line_;  // the first fault that has a place, and the text there
  Tally for_rays_;
  Json rows_ = Json::array();
  Json means_ = Json::array();
};

}  // namespace

Document counts_document(const SegmentCounts& counts, Counting counting) {
  const ClipProblem& problem = counts.algorithm->problem();
  CountSheet sheet(counts.algorithm->name, all_caveats_of({counts.algorithm}), &problem, list_text(counts.bounds),
                   counts.settings, counting,
                   {{"exact", Column::Holds::segment, "", Column::For::nobody},
                    {"judged", Column::Holds::label, "", Column::For::nobody}});
  std::size_t runs = 0, wrong_runs = 0;
  for (std::size_t i = 0; i < counts.rows.size(); ++i) {
    const SegmentCounts::Row row = counts.rows[i];
    const auto as_written = [&](const Rationals& part) { return list_as_written(part, row); };
    for (const auto& [ends, clipped, run, exact, is_wrong] : row.images) {
      Json json{{"segment", exact_texts(ends)}, {"clipped", json_clipped(clipped)}};
      if (is_wrong) json["is_wrong"] = *is_wrong;
      if (is_wrong == true) json["exact"] = json_clipped(exact);
      ++runs;
      wrong_runs += is_wrong == true ? 1 : 0;
      sheet.add_run(ends_text(problem, as_written(ends)), answer_text(clipped, as_written), std::move(json), run,
                    is_wrong == true ? Strings{answer_text(exact, as_written), "wrong"} : Strings(2));
    }
    if (row.mean) sheet.add_mean({{"segment", exact_texts(row.images.front().ends)}}, *row.mean);
  }
  Document document = sheet.finish(exact_texts(counts.bounds), counts.file_notes);
  if (wrong_runs == 0) return document;
  for (Column& column : document.tables.back().columns) {
    if (column.audience == Column::For::nobody) column.audience = Column::For::readers;
  }
  document.answer.insert(document.answer.begin(), wrongness_in_words(*counts.algorithm, wrong_runs, runs));
  return document;
}

Document counts_document(const MachineCounts& counts, Counting counting) {
  const NumberType type = counts.arithmetic.type;
  const ClipProblem& problem = counts.algorithm->problem();
  Strings caveats;
  for (const Caveat& caveat : counts.algorithm->caveats) {
    if (caveat.holds_on_machine_numbers) caveats.push_back(caveat.for_author(counts.algorithm->name));
  }
  CountSheet sheet(counts.algorithm->name, caveats, &problem, machine_list_text(counts.bounds, type), counts.settings,
                   counting, {segment_column("exact"), number_column("error"), label_column("judged")});
  Strings notes{error_note(type, counts.allowed_error, problem)};
  std::set<std::string> notes_on_words;
  std::size_t wrong_runs = 0;
  for (std::size_t i = 0; i < counts.rows.size(); ++i) {
    const auto [judged, run, emulation_differs, why_not_counted] = counts.rows[i];
    wrong_runs += judged.failure ? 1 : 0;
    Json json = json_judged(judged, type);
    json["counts_are_of_other_code"] = emulation_differs;
    sheet.add_run(ends_text(problem, machine_list_text(ends_of(judged.input), type)), result_text(judged, type), json,
                  run,
                  {exact_text(judged, type), judged.error ? error_text(*judged.error) : "", judgement_text(judged)});
    std::ranges::copy(notes_on_judgement(judged), std::inserter(notes_on_words, notes_on_words.end()));
    if (run.fault && judged.run.end == RunEnd::visible) {
      notes.push_back(sheet.row_note(fmt::format("Row {} gives {}.", i + 1, result_text(judged, type))));
    }
    if (!why_not_counted.empty())
      notes.push_back(sheet.row_note(fmt::format("Row {} has no counts: {}.", i + 1, why_not_counted)));
    if (run.fault && !run.fault->place.empty() && counts.rows.size() > 1)
      notes.push_back(sheet.row_note(fmt::format("Row {} fails at {}.", i + 1, run.fault->place)));
    if (!emulation_differs) continue;
    notes.push_back(sheet.row_note(fmt::format(
        "Row {}: the counts come from a recording of the code, which gives a different result from the real code here.",
        i + 1)));
  }
  Document document = sheet.finish(machine_texts(counts.bounds, type), counts.file_notes);
  document.tables.back().title += ", on " + text_of(counts.arithmetic);
  document.tables.back().add_notes(notes);
  document.tables.back().add_notes({notes_on_words.begin(), notes_on_words.end()});
  document.tables.back().as_records = counts.rows.size() == 1;
  if (wrong_runs > 0)
    document.answer.insert(document.answer.begin(),
                           wrongness_in_words(*counts.algorithm, wrong_runs, counts.rows.size()));
  document.json.update({{"number", type.name}, {"fma", counts.arithmetic.fused}});
  return document;
}

Document counts_document(const PolygonCounts& counts, Counting counting) {
  const auto for_readers = [](const char* title, Column::Holds holds) {
    return Column{title, holds, "", Column::For::readers};
  };
  CountSheet sheet(counts.algorithm->name(), {}, nullptr, readable_wkt_of({{counts.window}}), counts.settings, counting,
                   {for_readers("polygon", Column::Holds::prose), for_readers("clipped", Column::Holds::prose),
                    for_readers("area", Column::Holds::number)});
  bool has_several_rings = false;
  for (const auto& [subject, clipped, area, run] : counts.rows) {
    Json shells;
    for (const PolygonWithHoles& part : clipped) shells.push_back(json_ring(part.shell));
    const std::string wkt = wkt_of(clipped);
    Json json{{"polygon", json_ring(subject.front().shell)},
              {"clipped", std::move(shells)},
              {"wkt", wkt},
              {"area", area.str()}};
    if (subject.size() > 1 || !subject.front().holes.empty()) {
      has_several_rings = true;
      json["parts"] = json_parts(subject);
      json["clipped_parts"] = json_parts(clipped);
    }
    sheet.add_run(wkt_of(subject), wkt, std::move(json), run,
                  {readable_wkt_of(subject), readable_wkt_of(clipped), fmt::format("{:.6g}", area.nearest_double())});
  }
  Strings notes = counts.notes;
  if (has_several_rings) notes.emplace_back("Each ring, holes too, is clipped by itself, and the counts are added.");
  Document document = sheet.finish(json_ring(counts.window), notes);
  for (Column& column : document.tables.back().columns) {
    if (column.holds == Column::Holds::segment) column.audience = Column::For::csv;  // the polygons in full
  }
  return document;
}

Document side_by_side(std::vector<Document> counts) {
  if (counts.size() == 1) return std::move(counts.front());
  Document all;
  const Table& first = counts.front().tables.back();
  Table together{.id = first.id,
                 .title = first.title,
                 .columns = first.columns,
                 .as_records = first.as_records,
                 .key_columns = first.key_columns};
  for (Document& one : counts) {
    if (one.tables.size() > 1) all.tables.push_back(std::move(one.tables.front()));
    for (Row& row : one.tables.back().rows) add_to_long_table(together, std::move(row));
    std::ranges::move(one.tables.back().packed_rows, std::back_inserter(together.packed_rows));
    for (std::size_t i = 0; i < together.columns.size(); ++i) {
      if (together.columns[i].audience == Column::For::nobody) together.columns[i] = one.tables.back().columns[i];
    }
    std::ranges::move(one.answer, std::back_inserter(all.answer));
    together.add_new_notes(one.tables.back().notes);
    all.json["algorithms"].push_back(std::move(one.json));
  }
  all.tables.push_back(std::move(together));
  return all;
}

}  // namespace clipcount::analysis
