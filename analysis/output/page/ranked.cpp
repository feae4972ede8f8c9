#include "output/page/ranked.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>

#include "output/page/explorer_data.hpp"

namespace clipcount::analysis {
namespace {

double value_in(const Cell& cell) {
  const Strings sides = split(cell.text, "/");
  return std::strtod(sides[0].c_str(), nullptr) / (sides.size() == 2 ? std::strtod(sides[1].c_str(), nullptr) : 1);
}

// Unless all are equal, or the least is 0.
void mark_least(std::vector<Row>& rows, std::size_t column) {
  const auto [least, most] =
      std::ranges::minmax_element(rows, {}, [&](const Row& row) { return value_in(row[column]); });
  const double best = value_in((*least)[column]), worst = value_in((*most)[column]);
  for (Row& row : rows) row[column].is_best = 0 < best && best < worst && value_in(row[column]) == best;
}

void rank_rows(Table& table, const Algorithms& algorithms) {
  std::vector<std::size_t> counts;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    if (table.columns[i].title == "cost" || table.columns[i].group == "worst case") counts.push_back(i);
  }
  if (counts.empty()) return;
  std::map<Problem, std::vector<Row>> by_problem;
  for (Row& row : std::exchange(table.rows, {})) {
    const auto found = std::ranges::find(algorithms, row[0].text, &Algorithm::name);
    if (found != algorithms.end() && is_from_description(**found)) {
      row[0].text += " \u2021";
      table.add_new_notes(
          {"\u2021 Written from a description, without its paper, so the paper's own counts may differ."});
    }
    by_problem[found == algorithms.end() ? Problem::segment : (*found)->problem()].push_back(std::move(row));
  }
  for (auto& [problem, rows] : by_problem) {
    std::ranges::stable_sort(rows, {}, [&](const Row& row) { return value_in(row[counts.back()]); });
    for (const std::size_t column : counts) mark_least(rows, column);
    std::ranges::move(rows, std::back_inserter(table.rows));
  }
  table.notes.insert(
      table.notes.begin(),
      "Cheapest first. Among the clippers of one problem, the least in a column is shaded, unless it is 0.");
}

}  // namespace

Document ranked(Document document, const Algorithms& algorithms) {
  for (Table& table : document.tables) rank_rows(table, algorithms);
  return document;
}

}  // namespace clipcount::analysis
