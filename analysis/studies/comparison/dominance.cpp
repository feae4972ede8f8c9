#include "studies/comparison/dominance.hpp"

#include <fmt/format.h>

#include "base/progress.hpp"
#include "output/verdicts.hpp"
#include "studies/comparison/relation.hpp"

namespace clipcount::analysis {
namespace {

char dominance_mark(Verdict row_never_worse, Verdict column_never_worse) {
  if (row_never_worse == Verdict::undecided || column_never_worse == Verdict::undecided) return '?';
  return ".<>x"[(column_never_worse == Verdict::refuted ? 1 : 0) + (row_never_worse == Verdict::refuted ? 2 : 0)];
}

void add_matrix(Document& output, Prover& prover, const Algorithms& rivals, const std::string& measure,
                const CountingRules& rules, const Scope& scope) {
  const std::size_t size = rivals.size();
  std::vector<std::vector<Verdict>> never_worse(size, std::vector(size, Verdict::proved));
  Progress progress("ranking by " + measure);
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < size; ++j) {
      if (i != j) {
        never_worse[i][j] = decide_never_worse(prover, *rivals[i], *rivals[j], measure, rules, scope).verdict;
      }
    }
    progress.update(i + 1, "algorithm");
  }

  const std::string_view problem = traits_of(rivals.front()->problem()).name;
  Table table{.title = fmt::format("Dominance in {} among {} clippers, {}", measure, problem, scope.text()),
              .columns = {number_column("no."), label_column("algorithm")},
              .notes = {"The row against the numbered column: < never more and sometimes fewer, > the reverse, x both, "
                        ". always the same, ? undecided."}};
  Strings names, marks, best;
  for (std::size_t i = 0; i < size; ++i) {
    names.push_back(rivals[i]->name);
    table.columns.push_back(number_column(std::to_string(i + 1)));
    Row& row = table.rows.emplace_back(Row{std::to_string(i + 1), names.back()});
    std::string& line = marks.emplace_back();
    for (std::size_t j = 0; j < size; ++j) {
      line += dominance_mark(never_worse[i][j], never_worse[j][i]);
      row.emplace_back(line.substr(j));
    }
    if (line.find_first_not_of(".<") == std::string::npos) best.push_back(names.back());
    if (line.find('?') != std::string::npos) output.exit_code = exit_code_of(Verdict::undecided);
  }
  table.notes.push_back("Never worse than any other: " + (best.empty() ? "none" : joined(best, ", ")) + ".");
  output.tables.push_back(table);
  output.json["matrices"].push_back({{"problem", problem},
                                     {"measure", measure},
                                     {"algorithms", names},
                                     {"marks", marks},
                                     {"never_worse_than_any", best}});
}

}  // namespace

Document dominance_matrices(Prover& prover, const Algorithms& algorithms, const CountingRules& rules,
                            const Scope& scope) {
  Document output{{}, {{"convention", rules.convention->name}, {"scope", scope.text()}, {"matrices", Json::array()}}};
  for (const Problem problem : {Problem::segment, Problem::line}) {
    Algorithms rivals = algorithms;
    std::erase_if(rivals, [&](const Algorithm* algorithm) {
      return algorithm->problem() != problem || !algorithm->symbolic ||
             !prover.has_counts(*algorithm, scope.cases(problem));
    });
    if (rivals.size() < 2) continue;
    for (const std::string& measure : measures_in(rules)) {
      add_matrix(output, prover, rivals, measure, rules, scope);
    }
  }
  return output;
}

}  // namespace clipcount::analysis
