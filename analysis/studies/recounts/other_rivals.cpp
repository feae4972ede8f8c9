#include "studies/recounts/other_rivals.hpp"

#include <algorithm>

#include "base/attempt.hpp"
#include "base/bad_input.hpp"

namespace clipcount::analysis {
namespace {

// A cell of a figure or a row of a table.
struct Entry {
  const CaseList* cases;
  RecountedRow* figures;
};

std::vector<Entry> entries_of(NlnFigure& figure) {
  std::vector<Entry> entries;
  for (NlnCell& cell : figure.cells) entries.push_back({&cell.cases, &cell.counts});
  return entries;
}

std::vector<Entry> entries_of(BuiSkalaTable& table) {
  std::vector<Entry> entries;
  for (RowFit& row : table.rows) entries.push_back({&row.cases, &row.figures});
  return entries;
}

CaseList cases_in(const std::vector<Entry>& entries) {
  CaseList cases;
  for (const Entry& entry : entries) std::ranges::copy(*entry.cases, std::back_inserter(cases));
  return cases;
}

class RivalCounter {
 public:
  RivalCounter(Prover& prover, const RecountTerms& terms, const RecountTerms& papers, const CaseList& cases)
      : terms_(terms), papers_(papers), counts_(prover.jobs().results_for(terms.rivals, [&](const Rival& rival) {
          return CellCounts(prover, *rival.algorithm, cases, terms.mean);
        })) {}

  // Only a paper that weighs the counts has times and ratios.
  [[nodiscard]] RecountedRow figures_for(std::size_t rival, const Entry& entry) const {
    const std::string& key = terms_.rivals[rival].key;
    RecountedRow figures;
    for (const auto& [name, kinds] : terms_.convention->columns)
      figures.push_back({key, std::string(name), counts_[rival].in(*entry.cases, sum_of_kinds(kinds))});
    if (terms_.costs) {
      figures.push_back({.group = key,
                         .name = papers_.costs ? "time" : "cost",
                         .computed = counts_[rival].in(*entry.cases, terms_.costs->model),
                         .sort = Recounted::Sort::cost});
    }
    if (papers_.costs && rival > 0)
      figures.push_back(
          {.group = key, .name = "ratio", .computed = ratio_for(rival, *entry.cases), .sort = Recounted::Sort::ratio});
    for (Recounted& number : figures) add_printed(number, rival, *entry.figures);
    return figures;
  }

  [[nodiscard]] bool may_be_too_wide() const {
    return (terms_.mean || papers_.costs) && std::ranges::any_of(counts_, &CellCounts::branches_inside_a_case);
  }

 private:
  // The first algorithm's cost over this one's, on the same input.
  [[nodiscard]] std::optional<Span> ratio_for(std::size_t rival, const CaseList& cases) const {
    std::optional<Span> ratio;
    for (const Case* item : cases) {
      const Span first = counts_[0].in(*item, terms_.costs->model), own = counts_[rival].in(*item, terms_.costs->model);
      if (own.least == 0) return std::nullopt;
      const Span in_case{first.least / own.most, first.most / own.least};
      ratio = in_case.joined_with(ratio.value_or(in_case));
    }
    return ratio;
  }

  // Empty if the paper does not have that algorithm.
  [[nodiscard]] std::string key_in_paper(std::size_t rival) const {
    const auto found = std::ranges::find(papers_.rivals, terms_.rivals[rival].algorithm->name,
                                         [](const Rival& own) { return own.algorithm->name; });
    return found == papers_.rivals.end() ? "" : found->key;
  }

  void add_printed(Recounted& number, std::size_t rival, const RecountedRow& papers_own) const {
    using enum Recounted::Sort;
    const bool has_same_weights = papers_.costs && terms_.costs->model.weights == papers_.costs->model.weights;
    const bool has_same_terms = number.sort == count ? terms_.convention == papers_.convention : has_same_weights;
    if (terms_.mean != papers_.mean || !has_same_terms || key_in_paper(rival).empty()) return;
    if (number.sort == ratio && key_in_paper(0) != papers_.rivals[0].key) return;
    for (const Recounted& own : papers_own) {
      if (own.name != number.name || (number.sort != ratio && own.group != key_in_paper(rival))) continue;
      number.published = own.published;
      number.is_lost = own.is_lost;
    }
  }

  const RecountTerms &terms_, &papers_;
  std::vector<CellCounts> counts_;
};

// The first `kept` rivals are the paper's own, whose figures stay as they are.
template <class PaperTable>
PaperTable recounted_after(std::size_t kept, RecountTerms terms, PaperTable table, Prover& prover) {
  const ClipProblem& problem = table.terms.problem();
  for (const Rival& rival : terms.rivals) {
    if (rival.algorithm->problem() == problem) continue;
    throw BadInput("this table is about the {} problem, and {} solves the {} problem{}", problem.name,
                   rival.algorithm->name, rival.algorithm->problem().name,
                   is_users(rival.algorithm) && varied(rival.algorithm->problem(), {.clips_lines = true}) == problem
                       ? "; if it clips lines, give --line"
                       : "");
  }
  const std::vector<Entry> entries = entries_of(table);
  const RivalCounter counter(prover, terms, table.terms, cases_in(entries));
  for (const Entry& entry : entries) {
    RecountedRow figures = kept > 0 ? *entry.figures : RecountedRow();
    for (std::size_t rival = kept; rival < terms.rivals.size(); ++rival)
      std::ranges::copy(counter.figures_for(rival, entry), std::back_inserter(figures));
    *entry.figures = std::move(figures);
  }
  terms.may_be_too_wide = counter.may_be_too_wide();
  table.terms = std::move(terms);
  return table;
}

template <class PaperTable>
PaperTable extended_by(const Algorithms& algorithms, PaperTable table, Prover& prover) {
  RecountTerms terms = table.terms;
  const std::size_t kept = terms.rivals.size();
  const CaseList cases = cases_in(entries_of(table));
  for (const Algorithm* algorithm : exact_ones_for(terms.problem(), algorithms)) {
    const auto is_taken = [&](const Rival& rival) { return rival.algorithm->name == algorithm->name; };
    if (std::ranges::any_of(terms.rivals, is_taken)) continue;
    if (!why_it_fails([&] { CellCounts(prover, *algorithm, cases, terms.mean); }))
      terms.rivals.push_back({algorithm->name, algorithm});
  }
  return terms.rivals.size() == kept ? table : recounted_after(kept, terms, std::move(table), prover);
}

}  // namespace

NlnFigure recounted_on(const RecountTerms& terms, NlnFigure figure, Prover& prover) {
  return recounted_after(0, terms, std::move(figure), prover);
}

BuiSkalaTable recounted_on(const RecountTerms& terms, BuiSkalaTable table, Prover& prover) {
  return recounted_after(0, terms, std::move(table), prover);
}

NlnFigure with_more_rivals(const Algorithms& algorithms, NlnFigure figure, Prover& prover) {
  return extended_by(algorithms, std::move(figure), prover);
}

BuiSkalaTable with_more_rivals(const Algorithms& algorithms, BuiSkalaTable table, Prover& prover) {
  return extended_by(algorithms, std::move(table), prover);
}

Rivals as_rivals(const Algorithms& algorithms) {
  Rivals rivals;
  for (const Algorithm* algorithm : algorithms) rivals.push_back({algorithm->name, algorithm});
  return rivals;
}

Algorithms algorithms_of(const Rivals& rivals) {
  Algorithms algorithms;
  for (const Rival& rival : rivals) algorithms.push_back(rival.algorithm);
  return algorithms;
}

}  // namespace clipcount::analysis
