#include "output/recounts/paper_tables_in_words.hpp"

#include <fmt/format.h>
#include <map>
#include <span>

#include "output/recounts/recounted_rows.hpp"
#include "output/shared/regions.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::string_view key_to_star = "* The recount differs from the paper as transcribed.";

std::string agreement_sentence(const Agreement& agreement, std::string_view unit) {
  const std::string how_many =
      agreement.matching == agreement.published ? "All" : fmt::format("{} of the", agreement.matching);
  return fmt::format("{} {} {} of the paper, as transcribed, match the recount.", how_many, agreement.published, unit);
}

// The place of the example goes first.
std::string places_in_words(Placements places, const RowFit& fit) {
  constexpr std::size_t most_named = 2;
  std::ranges::stable_partition(places, [&](const Placement& place) { return place == fit.geometry; });
  const std::size_t others = places.size() > most_named ? places.size() - 1 : 0;
  Strings words;
  for (const Placement& place : std::span(places).first(places.size() - others)) words.push_back(in_words(place));
  return joined(words, "; or ") + (others > 0 ? fmt::format("; or {} others", others) : "");
}

std::string misfit_in_words(const RowFit& fit, const BuiSkalaTable& recounted) {
  const std::string subject = recounted.problem().is_endless() ? "a line " : "a segment from ";
  std::string text = fit.name + ": no input gives both algorithms' printed counts.";
  for (const std::size_t each : {0U, 1U}) {
    const Placements& places = fit.geometries_of_halves[each];
    text += fmt::format(" Those of {} alone fit {}.", recounted.rivals[each].algorithm,
                        places.empty() ? "no input" : subject + places_in_words(places, fit));
  }
  return text;
}

// One for each alternative.
Strings regions_of(const NlnCell& cell) {
  Strings words;
  for (const Region& region : cell.p2.listed) words.push_back(in_words(region));
  return words.empty() ? Strings{cell.p2.text} : words;
}

Strings outcomes_of(const NlnCell& cell) {
  return cell.outcome.listed.empty() ? Strings{cell.outcome.text} : in_words(cell.outcome.listed);
}

// Each alternative, and each remark, has a line of its own.
std::vector<Strings> keys_of(const NlnCell& cell) {
  Strings regions = regions_of(cell), outcomes = cell.heads_away ? Strings{"miss"} : outcomes_of(cell);
  if (status_of(cell.counts) == AgainstPrint::unpublished) regions.front() += " \u2020";
  for (Strings* alternatives : {&regions, &outcomes}) {
    for (std::size_t i = 1; i < alternatives->size(); ++i) (*alternatives)[i].insert(0, "or ");
  }
  if (cell.heads_away) outcomes.emplace_back("heading away");
  if (!cell.subregion.empty()) outcomes.push_back("with " + cell.subregion);
  std::vector<Strings> keys(std::max(regions.size(), outcomes.size()));
  for (std::size_t i = 0; i < keys.size(); ++i)
    keys[i] = {i < regions.size() ? regions[i] : "", i < outcomes.size() ? outcomes[i] : ""};
  return keys;
}

Table table_of_cells(std::string title, const NlnFigure& figure, const std::vector<const NlnCell*>& cells) {
  Table table{.title = std::move(title),
              .columns = columns_for_readers({"P2 in", "outcome"}, figure.cells.front().counts),
              .audience = Column::For::readers,
              .key_columns = 3};
  for (const NlnCell* cell : cells) add_lines_for_readers(table, keys_of(*cell), cell->counts);
  return table;
}

}  // namespace

std::string in_words(const Placement& place) {
  return (place.regions ? in_words(*place.regions) : fmt::format("heading {}", place.heading)) + ", " +
         in_words(place.outcome);
}

Strings difference_sentences(const NlnFigure& figure) {
  Strings sentences;
  for (const NlnCell& cell : figure.cells) {
    if (status_of(cell.counts) != AgainstPrint::differs) continue;
    sentences.push_back(fmt::format("In Figure {}, with P2 in the {} region ({}), {}.", figure.number,
                                    joined(regions_of(cell), " or "), joined(outcomes_of(cell), " or "),
                                    differences_in_words(cell.counts)));
  }
  return sentences;
}

void add_for_readers(Document& document, const NlnFigure& figure, const std::string& title) {
  Agreement agreement;
  std::map<AgainstPrint, std::vector<const NlnCell*>> cells;
  for (const NlnCell& cell : figure.cells) {
    agreement.add(cell.counts);
    cells[status_of(cell.counts)].push_back(&cell);
  }
  document.answer = difference_sentences(figure);
  document.answer.insert(document.answer.begin(), agreement_sentence(agreement, "cells"));

  std::vector<const NlnCell*> differing_first = cells[AgainstPrint::differs];
  std::ranges::copy(cells[AgainstPrint::match], std::back_inserter(differing_first));
  const std::string place = figure.p1_region == Region() ? "" : " (" + in_words(figure.p1_region) + ")";
  Table& printed = document.tables.emplace_back(table_of_cells(title + place, figure, differing_first));
  printed.notes = {
      "Operations on a segment from P1 to P2, as the mean over its 8 rotations and reflections. No end is on a "
      "boundary. As in the paper, tests of outcodes and flags count as comparisons, and negations are free.",
      "The transcription lost each cell's place in the figure, which is inferred from its counts."};
  if (!cells[AgainstPrint::differs].empty()) printed.notes.emplace_back(key_to_star);

  if (cells[AgainstPrint::unpublished].empty()) return;
  Table& others = document.tables.emplace_back(
      table_of_cells(fmt::format("Nicholl, Lee and Nicholl, Figure {}: the other cells", figure.number), figure,
                     cells[AgainstPrint::unpublished]));
  others.notes = {"\u2020 The cell is not in the transcription.", "dx and dy are P2 less P1."};
  others.is_detail = true;
}

void add_for_readers(Document& document, const BuiSkalaTable& recounted, const std::string& title) {
  Table counts{
      .title = title,
      .columns = columns_for_readers({"row"}, recounted.rows.front().figures),
      .notes = {recounted.problem().is_endless() ? "LSA is the paper's algorithm for infinite lines."
                                                 : "LSSA is the paper's algorithm for line segments.",
                "The time weighs the counts as the paper does, and the ratio is the first time over the second."},
      .audience = Column::For::readers,
      .key_columns = 2};
  Table places{.title = fmt::format("Bui and Skala, Table {}: where each row's {} lies", recounted.number,
                                    recounted.problem().name),
               .columns = {label_column("row"),
                           prose_column(recounted.problem().is_endless() ? "direction" : "from P1's region to P2's"),
                           segment_column("example")},
               .audience = Column::For::readers,
               .is_detail = true};
  Agreement agreement;
  document.answer = {""};
  for (const RowFit& fit : recounted.rows) {
    agreement.add(fit.figures);
    add_lines_for_readers(counts, {{fit.name}}, fit.figures);
    places.rows.push_back({fit.name, (fit.distance > 0 ? "nearest: " : "") + places_in_words(fit.geometries, fit),
                           list_text(fit.shown->witness)});
    if (fit.distance > 0) places.notes.push_back(misfit_in_words(fit, recounted));
    if (status_of(fit.figures) != AgainstPrint::differs) continue;
    document.answer.push_back(fmt::format("- {}: {}.", fit.name, differences_in_words(fit.figures)));
    counts.add_new_notes({std::string(key_to_star)});
  }
  document.answer.front() = agreement_sentence(agreement, "rows") +
                            (document.answer.size() > 1 ? " For the nearest input to each of the others:" : "");
  counts.notes.emplace_back(
      "The paper's pictures are lost, so each row is recounted on the input whose counts are nearest to it.");
  document.tables.insert(document.tables.end(), {counts, places});
}

}  // namespace clipcount::analysis
