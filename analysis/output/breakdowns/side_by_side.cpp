#include "output/breakdowns/side_by_side.hpp"

#include <algorithm>

#include "cases/grouping.hpp"
#include "output/shared/columns.hpp"
#include "output/shared/measures.hpp"
#include "output/shared/regions.hpp"
#include "studies/comparison/relation.hpp"

namespace clipcount::analysis {
namespace {

std::string class_in_words(const SideBySide::Row& row, const ClipProblem& problem) {
  if (const auto* segments = std::get_if<SideBySide::SegmentClass>(&row.example))
    return in_words(segments->regions) + (segments->is_visible ? "" : ", miss");
  const auto* outcome = std::get_if<Outcome>(&row.example);
  return outcome != nullptr ? in_words(*outcome) : code_of(std::get<Outcodes>(row.example), problem);
}

// The least of the greatest values is marked, unless all have it.
void append_with_best_marked(Row& row, const std::vector<Span>& spans) {
  const auto [best, worst] = std::ranges::minmax(spans, {}, &Span::most);
  for (const Span& span : spans) {
    Cell& cell = row.emplace_back(span_text(span));
    cell.marked = cell.is_best = span.most == best.most && best.most < worst.most;
  }
}

bool goes_by_outcodes(const SideBySide& rivals) {
  return std::holds_alternative<Outcodes>(rivals.rows.front().example);
}

Strings notes_on_short_form(const SideBySide& rivals, const Strings& unused) {
  const ClipProblem& problem = rivals.algorithms.front()->problem();
  Strings notes{key_to_abbreviations(labels_or_names_of(rivals.algorithms),
                                     abbreviations_of(printed_names_of(rivals.algorithms))),
                "A row stands for its rotations and reflections too. A range gives the least and the greatest count on "
                "its inputs."};
  if (goes_by_outcodes(rivals)) notes.push_back(key_to_outcodes(problem));
  if (rivals.algorithms.size() > 1) notes.emplace_back("* The best of its row: no rival has a lower worst case there.");
  if (!unused.empty()) notes.push_back("There are no " + listed(unused) + " on any input.");
  notes.push_back(cost_note(*rivals.pricing.convention, rivals.pricing.costs));
  for (const Strings& more : {notes_on_cost_of_one_input(rivals.pricing.costs), all_caveats_of(rivals.algorithms)})
    notes.insert(notes.end(), more.begin(), more.end());
  std::erase(notes, "");
  return notes;
}

}  // namespace

Document with_short_form(Document long_form, const SideBySide& rivals) {
  const ClipProblem& problem = rivals.algorithms.front()->problem();
  const Strings measures = measures_in(*rivals.pricing.convention),
                abbreviations = abbreviations_of(printed_names_of(rivals.algorithms));
  constexpr std::array headings_of_classes{"regions of P1 and P2", "line", "outcodes"};
  Table table{.id = "side-by-side",
              .title = "Counts for each class of input under symmetry: " + rivals.scope.text(),
              .columns = {label_column(headings_of_classes.at(rivals.rows.front().example.index()))},
              .audience = Column::For::readers,
              .is_dense = true};
  Json& classes = long_form.json["classes"];
  for (const SideBySide::Row& row : rivals.rows) {
    table.rows.push_back({class_in_words(row, problem)});
    Json& json = classes.emplace_back(Json{{"class", class_in_words(row, problem)}, {"cases", ids_of(row.cases)}});
    for (std::size_t measure = 0; measure < measures.size(); ++measure) {
      for (std::size_t i = 0; i < rivals.algorithms.size(); ++i)
        json["counts"][rivals.algorithms[i]->name][measures[measure]] = json_span(row.by_measure[measure][i]);
    }
  }
  Strings unused;
  for (std::size_t measure = 0; measure < measures.size(); ++measure) {
    const auto is_zero = [&](const SideBySide::Row& row) {
      return std::ranges::max(row.by_measure[measure], {}, &Span::most).most == 0;
    };
    if (measure + 1 < measures.size() && std::ranges::all_of(rivals.rows, is_zero)) {
      unused.push_back(measure_in_words(measures[measure]));
      continue;
    }
    for (const std::string& name : abbreviations)
      table.columns.push_back(number_column(name, measure_in_words(measures[measure])));
    for (std::size_t i = 0; i < rivals.rows.size(); ++i)
      append_with_best_marked(table.rows[i], rivals.rows[i].by_measure[measure]);
  }
  table.notes = notes_on_short_form(rivals, unused);
  table.notes.push_back(
      fmt::format("For the long form, add --by {}.", goes_by_outcodes(rivals) ? "outcode-pair" : "region-pair"));

  long_form.tables.resize(1);
  long_form.tables.front().audience = Column::For::csv;
  long_form.tables.push_back(table);

  return long_form;
}

}  // namespace clipcount::analysis
