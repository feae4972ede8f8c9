#include "output/comparison/rankings.hpp"

#include <fmt/format.h>
#include <map>

#include "output/comparison/league_table.hpp"

namespace clipcount::analysis {
namespace {

// Unless all are equal, or the least is 0.
void mark_least(std::vector<Row>& rows, std::size_t column) {
  const auto [least, most] = std::ranges::minmax_element(rows, {}, [&](const Row& row) { return row[column].value; });
  const std::optional<double> best = (*least)[column].value, worst = (*most)[column].value;
  for (Row& row : rows) row[column].is_best = 0 < best && best < worst && row[column].value == best;
}

double last_value_in(const Row& row) {
  double last = 0;
  for (const Cell& cell : row) last = cell.value.value_or(last);
  return last;
}

Table cheapest_first(Table table, const Algorithms& by_row, const Algorithms& wrong) {
  std::map<std::pair<Problem, bool>, std::vector<Row>> by_problem;
  std::vector<Row> unsorted = std::exchange(table.rows, {});
  for (std::size_t i = 0; i < unsorted.size(); ++i) {
    Row& row = unsorted[i];
    if (!by_row.at(i)->about.follows_source) {
      row[0].text += " \u2021";
      table.add_new_notes(
          {"\u2021 Written from a description, and not from its authors' own listing, whose counts may differ."});
    }
    by_problem[{by_row[i]->problem().key, std::ranges::count(wrong, by_row[i]) > 0}].push_back(std::move(row));
  }
  for (auto& [group, rows] : by_problem) {
    std::ranges::stable_sort(rows, {}, last_value_in);
    for (std::size_t column = 0; column < table.columns.size() && !group.second; ++column) mark_least(rows, column);
    std::ranges::move(rows, std::back_inserter(table.rows));
  }
  table.title += wrong.empty() ? ", cheapest first" : ", cheapest first and the refuted last";
  table.audience = Column::For::readers;
  return table;
}

// The worst case of any other may be unknown, or that of a wrong result.
Strings cheapest_of_the_proved(const League& league) {
  std::map<Problem, std::map<Rational, Strings>> names_by_cost;
  for (const League::Entry& entry : league.entries) {
    if (entry.correctness && entry.correctness->verification.verdict == Verdict::proved)
      names_by_cost[entry.algorithm->problem().key][entry.worst_cost].push_back(entry.algorithm->name);
  }
  Strings sentences;
  for (const auto& [problem, names] : names_by_cost) {
    const auto& [cost, cheapest] = *names.begin();
    if (names.size() == 1) continue;
    sentences.push_back(fmt::format("Of the proved {} {}, the least worst-case cost is {}, for {}.", name_of(problem),
                                    problem_with(problem).answer->words.algorithms, short_text(cost),
                                    joined(cheapest, ", ")));
  }
  return sentences;
}

}  // namespace

Document ranked(Document document, const Algorithms& by_row, const Algorithms& wrong) {
  for (Table& table : std::exchange(document.tables, {})) {
    if (table.key_columns > 1) {  // it has several rows for each algorithm
      document.tables.push_back(std::move(table));
      continue;
    }
    document.tables.push_back(cheapest_first(table, by_row, wrong));
    table.audience = Column::For::csv;
    document.tables.push_back(std::move(table));
  }
  return document;
}

Document ranking_document(const League& league) {
  Algorithms by_row = league.algorithms();
  std::erase_if(by_row, std::not_fn(is_exact));
  Algorithms wrong;
  for (const League::Entry& entry : league.entries) {
    if (entry.correctness && entry.correctness->verification.verdict == Verdict::refuted)
      wrong.push_back(entry.algorithm);
  }
  Document document = ranked(league_document(league), by_row, wrong);
  const Strings cheapest = cheapest_of_the_proved(league);
  document.answer.insert(document.answer.begin() + 1, cheapest.begin(), cheapest.end());  // after the verdicts
  return document;
}

}  // namespace clipcount::analysis
