#include "output/breakdowns/breakdowns.hpp"

#include <fmt/format.h>
#include <map>

#include "cases/grouping.hpp"
#include "output/proofs/verdict_notes.hpp"
#include "output/shared/columns.hpp"
#include "output/shared/regions.hpp"

namespace clipcount::analysis {
namespace {

std::string group_in_words(const CaseBreakdown::Part& part, GroupBy by) {
  if (by == GroupBy::region_pair) return in_words(part.cases.front()->regions);
  return by == GroupBy::outcome ? in_words(part.outcome) : part.group;
}

// `number` tells the part from the others of its group and algorithm.
Row row_of(const CaseBreakdown::Part& part, GroupBy by, int number) {
  Strings own, compact, means, minima, maxima;
  for (const CountSpread& count : part.counts) {
    const std::optional<Rational> mean = count.mean();
    const auto [least, most] = count.over_images;
    own.push_back(range_text(count.in_case));
    means.push_back(mean ? short_text(*mean) : "");
    minima.push_back(std::to_string(least));
    maxima.push_back(std::to_string(most));
    compact.push_back(least == most ? means.back() : means.back() + " (" + range_text(count.over_images) + ")");
  }
  Row row{part.group, group_in_words(part, by), part.algorithm->label_or_name(),
          part.subregion.empty() ? "" : std::to_string(number), std::to_string(part.cases.size())};
  for (const Strings& texts : {own, compact, means, minima, maxima}) append(row, texts);
  append(row, {list_text(simplest_case(part.cases).witness), part.subregion});
  return row;
}

Json json_of(const CaseBreakdown::Part& part, const Convention& convention) {
  Json row{{"cell", part.group},
           {"algorithm", part.algorithm->name},
           {"subregion", part.subregion},
           {"cases", ids_of(part.cases)},
           {"witness", exact_texts(simplest_case(part.cases).witness)}};
  for (std::size_t i = 0; i < part.counts.size(); ++i) {
    const CountSpread& count = part.counts[i];
    const std::optional<Rational> mean = count.mean();
    row["counts"][std::string(convention.columns[i].name)] = {{"low", count.in_case.low},
                                                              {"high", count.in_case.high},
                                                              {"mean", mean ? json_number(*mean) : Json()},
                                                              {"min", count.over_images.low},
                                                              {"max", count.over_images.high}};
  }
  return row;
}

}  // namespace

std::string text_of(GroupBy by) {
  constexpr std::array in_order_of_enum{"region-pair", "outcome", "case"};
  return in_order_of_enum.at(static_cast<std::size_t>(by));
}

Document case_breakdown_document(const CaseBreakdown& breakdown) {
  const Convention& convention = *breakdown.convention;
  const std::string by = text_of(breakdown.by);
  Table table{
      .id = "breakdown",
      .title = fmt::format("Counts by {}, convention {}", by, convention.name),
      .columns = {{.title = by, .audience = Column::For::csv},
                  {.title = by, .audience = Column::For::readers},
                  label_column("algorithm"),
                  {.title = "part", .holds = Column::Holds::number, .audience = Column::For::readers},
                  number_column("cases")},
      .notes = {"A case is one way in which a segment can lie against the window. Where the cases of a row would have "
                "different counts, as they are or once rotated or reflected, it is cut into numbered parts, and "
                "the detail says which segments each one holds.",
                "A count shown as a range varies inside a single case.", convention_note(convention)}};
  const auto add_columns = [&](const std::string& group, Column::For audience) {
    for (const auto& column : convention.columns) {
      table.columns.push_back(
          {std::string(column.name), Column::Holds::number, group, audience, audience == Column::For::readers});
    }
  };
  add_columns("count", Column::For::all);
  add_columns("over symmetry: mean (min..max)", Column::For::readers);
  for (const char* group : {"mean", "min", "max"}) add_columns(group, Column::For::csv);
  table.columns.push_back(segment_column("witness"));
  table.columns.back().is_detail = true;
  table.columns.back().title_for_readers = "example";
  table.columns.push_back(detail_column("subregion"));
  table.key_columns = 3;
  const Strings caveats = all_caveats_of(breakdown.algorithms);
  table.add_notes(caveats);

  Json rows = Json::array();
  std::map<std::pair<std::string, const Algorithm*>, int> parts_so_far;
  for (const CaseBreakdown::Part& part : breakdown.parts) {
    table.rows.push_back(row_of(part, breakdown.by, ++parts_so_far[{part.group, part.algorithm}]));
    rows.push_back(json_of(part, convention));
  }
  Table key{.id = "key",
            .title = "How to read the detail",
            .notes = key_to_codes(),
            .audience = Column::For::readers,
            .is_detail = true};
  key.add_notes(
      {key_to_signs(),
       "The symmetries are a segment's 8 rotations and reflections. No mean is given where a count is a range."});
  return {{table, key}, {{"by", by}, {"convention", convention.name}, {"caveats", caveats}, {"rows", rows}}};
}

Document outcode_breakdown_document(const OutcodeBreakdown& breakdown) {
  const Convention& convention = *breakdown.convention;
  Table table{.id = "outcodes",
              .title = fmt::format("Counts by {}, convention {}", by_outcodes, convention.name),
              .columns = {label_column(std::string(by_outcodes)), label_column("algorithm")},
              .notes = {key_to_outcodes(breakdown.algorithms.front()->problem()),
                        "A range gives the least and the greatest count among that pair's segments."}};
  add_count_columns(table, convention);
  const Strings caveats = all_caveats_of(breakdown.algorithms);
  table.add_notes(caveats);
  if (!breakdown.unfinished.none()) {
    table.notes.push_back("Undecided: rows may be missing or too narrow. " + note_on(breakdown.unfinished));
  }
  Json rows = Json::array();
  for (const OutcodeBreakdown::Part& part : breakdown.parts) {
    const std::string outcodes = part.code();
    const Algorithm* algorithm = part.algorithm;
    const std::vector<CountRange> counts = ranges_in(convention, part.tallies);
    append_ranges(table.rows.emplace_back(Row{outcodes, algorithm->label_or_name()}), counts);
    rows.push_back({{"cell", outcodes}, {"algorithm", algorithm->name}, {"counts", json_ranges(convention, counts)}});
  }
  return {{table},
          {{"by", by_outcodes},
           {"convention", convention.name},
           {"paths_left", breakdown.unfinished.paths_left},
           {"caveats", caveats},
           {"rows", rows}}};
}

}  // namespace clipcount::analysis
