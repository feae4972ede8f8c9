#include "output/comparison/dominance_tables.hpp"

#include <fmt/format.h>

#include "output/comparison/standings.hpp"
#include "output/proofs/verdict_notes.hpp"
#include "output/shared/bookkeeping.hpp"

namespace clipcount::analysis {
namespace {

Table rivals_beaten(const DominanceMatrix& matrix, const std::string& title) {
  Table table{
      .id = "beaten",
      .title = title,
      .columns = {label_column("algorithm"), prose_column("never needs more than"), prose_column("undecided against")},
      .notes = {"Against any other, it needs more on some input."},
      .audience = Column::For::readers,
      .is_detail = true};
  bool is_decided = true;
  for (std::size_t row = 0; row < matrix.algorithms.size(); ++row) {
    Strings beaten, open;
    for (std::size_t rival = 0; rival < matrix.algorithms.size(); ++rival) {
      const Standing standing = matrix.standings[row][rival];
      const std::string& name = matrix.algorithms[rival]->name;
      if (rival != row && standing == Standing::same) beaten.push_back(name + " (always the same)");
      if (standing == Standing::never_worse) beaten.push_back(name);
      if (standing == Standing::undecided) open.push_back(name);
    }
    is_decided = is_decided && open.empty();
    table.rows.push_back(
        {matrix.algorithms[row]->name, beaten.empty() ? "none" : joined(beaten, ", "), joined(open, ", ")});
  }
  if (is_decided) table.columns.back().audience = Column::For::csv;
  return table;
}

std::string unbeaten_in_words(const DominanceMatrix& matrix) {
  const Strings best = names_of(matrix.never_worse_than_any());
  return best.empty() ? "each costs more than another on some input"
                      : "none ever costs less than " + joined(best, " or ");
}

std::string title_of(const DominanceMatrix& matrix, const Dominance& dominance) {
  return fmt::format("Who never needs more than whom: {}, among {} clippers, {}", matrix.measure, matrix.problem().name,
                     scope_in_words(dominance.scope, dominance.contract) + matrix.problem().in_each_size);
}

// For people, the matrix once more. The sentence on the cost is repeated if it no longer holds.
void add_without_bookkeeping(Document& document, Table& summary, const DominanceMatrix& matrix,
                             const Dominance& dominance) {
  const DominanceMatrix bare = matrix.bare();
  const Strings best = names_of(bare.never_worse_than_any());
  document.json["matrices"].back()["without_bookkeeping"] = {{"marks", marks_for(bare.standings)},
                                                             {"never_worse_than_any", best}};
  if (!matrix.turns_on_bookkeeping()) return;
  summary.rows.push_back({bare.measure, std::string(bare.problem().name), best.empty() ? "none" : joined(best, ", ")});
  summary.add_new_notes({std::string(what_bookkeeping_is)});
  document.tables.push_back(rivals_beaten(bare, title_of(bare, dominance)));
  if (matrix.measure == "cost" && dominance.is_decided() && best != names_of(matrix.never_worse_than_any()))
    document.answer.push_back("That depends on bookkeeping. Without it, " + unbeaten_in_words(bare) + ".");
}

}  // namespace

Document dominance_document(const Dominance& dominance) {
  const std::string scope = scope_in_words(dominance.scope, dominance.contract);
  Document document{{},
                    {{"convention", dominance.convention->name},
                     {"scope", dominance.scope.text()},
                     {"matrices", Json::array()},
                     {"rests_on", json_rests_on(dominance.evidence, segment_problem)}}};
  Table summary{.id = "unbeaten",
                .title = "Who never needs more than any other, " + scope,
                .columns = {label_column("measure"), label_column("problem"), prose_column("algorithms")},
                .audience = Column::For::readers,
                .is_detail = true};
  for (const DominanceMatrix& matrix : dominance.matrices) {
    const std::string_view problem = matrix.problem().name;
    const Strings names = names_of(matrix.algorithms), best = names_of(matrix.never_worse_than_any());
    const Strings marks = marks_for(matrix.standings);
    Table table{.id = "matrix",
                .title = title_of(matrix, dominance),
                .columns = {number_column("no."), label_column("algorithm")},
                .audience = Column::For::csv};
    summary.rows.push_back({matrix.measure, std::string(problem), best.empty() ? "none" : joined(best, ", ")});
    if (const std::string sizes = matrix.problem().in_each_size; !sizes.empty())
      summary.add_new_notes({fmt::format("The {} clippers were compared on {}{}.", problem, scope, sizes)});
    if (matrix.measure == "cost" && dominance.is_decided()) {
      document.answer.push_back(
          fmt::format("Of the {} {} clippers compared, {}{}.", names.size(), problem, unbeaten_in_words(matrix),
                      dominance.scope == Scope{} && !dominance.contract.given ? "" : " (" + scope + ")"));
    }
    document.tables.push_back(rivals_beaten(matrix, table.title));
    for (std::size_t i = 0; i < names.size(); ++i) {
      table.columns.push_back(number_column(std::to_string(i + 1)));
      Row& row = table.rows.emplace_back(Row{std::to_string(i + 1), names[i]});
      for (const char mark : marks[i]) row.emplace_back(std::string(1, mark));
    }
    document.tables.push_back(table);
    document.json["matrices"].push_back({{"problem", problem},
                                         {"measure", matrix.measure},
                                         {"algorithms", names},
                                         {"marks", marks},
                                         {"never_worse_than_any", best}});
    if (!matrix.without_bookkeeping.empty()) add_without_bookkeeping(document, summary, matrix, dominance);
  }
  if (!summary.rows.empty()) document.tables.insert(document.tables.begin(), summary);
  return document;
}

}  // namespace clipcount::analysis
