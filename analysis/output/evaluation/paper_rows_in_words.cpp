#include "output/evaluation/paper_rows_in_words.hpp"

#include <algorithm>
#include <fmt/format.h>

#include "studies/recounts/other_rivals.hpp"
#include "studies/report/leads.hpp"

namespace clipcount::analysis {
namespace {

using RecountedRows = std::vector<RecountedRow>;

// How the rows of a paper's table are compared, with the words for that.
struct RowMeasure {
  std::string_view column, less, more, more_again, same, rows, bookkeeping;
};

std::string lead_in_words(const LeadInRows& lead, const Rival& first, const Rival& rival, const RowMeasure& measure) {
  const std::size_t lower = lead.lower, higher = lead.higher, equal = lead.equal;
  const auto in_how_many = [&](std::string_view verb, std::size_t count) {
    return fmt::format("{} {} {} in {} {} {}", first.name, verb, rival.name,
                       count == lead.rows ? "all" : fmt::format("{} of the", count), lead.rows, measure.rows);
  };
  std::string text = lower > 0    ? in_how_many(measure.less, lower)
                     : higher > 0 ? in_how_many(measure.more, higher)
                                  : in_how_many(measure.same, equal);
  if (lower > 0 && higher > 0) text += fmt::format(", and {} in {}", measure.more_again, higher);
  if (lead.overlapping() > 0) return text + fmt::format(". In {} of them their ranges overlap.", lead.overlapping());
  return text + (lower + higher > 0 && equal > 0 ? "; elsewhere the two are equal." : ".");
}

// A lead of plain code over a rival whose bookkeeping is counted would mean nothing, so it is never stated.
Strings standings_in_rows(const RecountedRows& rows, const RecountedRows& without_bookkeeping, const Rivals& rivals,
                          const RowMeasure& measure) {
  Strings as_counted, bare, changed;
  const std::vector<LeadInRows> leads = leads_in(rows, rivals, measure.column),
                                bare_leads = leads_in(without_bookkeeping, rivals, measure.column);
  for (std::size_t i = 0; i < leads.size(); ++i) {
    as_counted.push_back(lead_in_words(leads[i], rivals.front(), rivals[i + 1], measure));
    bare.push_back(lead_in_words(bare_leads[i], rivals.front(), rivals[i + 1], measure));
    if (bare_leads[i] != leads[i]) changed.push_back(bare.back());
  }
  if (const std::string note = note_on_uncounted_bookkeeping(algorithms_of(rivals)); !note.empty()) {
    bare.insert(bare.begin(),
                {note, fmt::format("So this paragraph, unlike the table, leaves out all {}.", measure.bookkeeping)});
    return bare;
  }
  if (changed.empty()) return as_counted;
  as_counted.push_back(
      fmt::format("The number of {} depends on how the code is written. Without them, the results change as follows.",
                  measure.bookkeeping));
  as_counted.insert(as_counted.end(), changed.begin(), changed.end());
  return as_counted;
}

RecountedRows rows_of(const std::vector<NlnFigure>& figures) {
  RecountedRows rows;
  for (const NlnCell* cell : printed_cells(figures)) rows.push_back(cell->counts);
  return rows;
}

RecountedRows rows_of(const BuiSkalaTable& table) {
  RecountedRows rows;
  for (const RowFit& fit : table.rows) rows.push_back(fit.figures);
  return rows;
}

}  // namespace

Strings nln_cell_sentences(const Evaluation& evaluation) {
  return standings_in_rows(rows_of(evaluation.nln_figures), rows_of(evaluation.nln_figures_without_bookkeeping),
                           evaluation.nln_figures.front().terms.rivals,
                           {.column = "compare",
                            .less = "needs fewer comparisons than",
                            .more = "needs more comparisons than",
                            .more_again = "more",
                            .same = "needs as many comparisons as",
                            .rows = "cells",
                            .bookkeeping = "tests of outcodes and flags"});
}

Strings bui_skala_row_sentences(const Evaluation& evaluation) {
  const BuiSkalaTable& table = evaluation.bui_skala_table.value();
  return standings_in_rows(rows_of(table), rows_of(evaluation.bui_skala_table_without_bookkeeping.value()),
                           table.terms.rivals,
                           {.column = "time",
                            .less = "has a lower weighted time than",
                            .more = "has a higher weighted time than",
                            .more_again = "a higher one",
                            .same = "has the same weighted time as",
                            .rows = "rows",
                            .bookkeeping = "assignments and operations on outcodes and flags"});
}

std::string note_on_uncounted_bookkeeping(const Algorithms& algorithms) {
  Strings names;
  for (const Algorithm* algorithm : algorithms) {
    if (own_type_of(algorithm)) names.push_back(algorithm->printed_name);
  }
  return names.empty() ? "" : "For " + listed(names) + ", only comparisons and arithmetic on coordinates are counted.";
}

std::vector<const NlnCell*> printed_cells(const std::vector<NlnFigure>& figures) {
  std::vector<const NlnCell*> cells;
  for (const NlnFigure& figure : figures) {
    for (const NlnCell& cell : figure.cells) {
      if (cell.is_printed) cells.push_back(&cell);
    }
  }
  return cells;
}

}  // namespace clipcount::analysis
