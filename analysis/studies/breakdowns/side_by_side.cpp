#include "studies/breakdowns/side_by_side.hpp"

#include <algorithm>

#include "cases/grouping.hpp"
#include "cases/region_pairs.hpp"

namespace clipcount::analysis {
namespace {

std::vector<CostModel<Rational>> weights_of_measures(const Pricing& pricing) {
  std::vector<CostModel<Rational>> weights;
  for (const Convention::Column& column : pricing.convention->columns) weights.push_back(sum_of_kinds(column.kinds));
  weights.push_back(pricing.costs.model);
  return weights;
}

std::vector<SideBySide::Row> classes_of_segments(const CaseList& cases) {
  std::vector<SideBySide::Row> rows;
  for (const std::vector<RegionPair>& pairs : region_pair_classes()) {
    CaseList members = cases;
    std::erase_if(members, [&](const Case* item) { return std::ranges::count(pairs, item->regions) == 0; });
    for (const auto& [is_visible, part] : grouped_by(members, [](const Case& item) { return item.outcome.is_visible; }))
      rows.push_back({SideBySide::SegmentClass{pairs.front(), is_visible}, part});
  }
  return rows;
}

// A line has no ends, so it goes by where it is cut.
std::vector<SideBySide::Row> classes_of_lines(const CaseList& cases, const ClipProblem& problem) {
  std::vector<Outcome> outcomes(all_cases().size());
  for (const Case* item : cases) outcomes[item->id] = outcome_of(problem, item->input());
  const auto example_for = [&](const Case& item) {
    return outcomes[std::ranges::min(item.images, {}, [&](std::size_t image) { return outcomes[image].code(); })];
  };
  std::vector<SideBySide::Row> rows;
  for (const auto& [outcome, part] : grouped_by(cases, example_for)) rows.push_back({outcome, part});
  return rows;
}

// The first four bits are for left, right, bottom and top. The symmetries leave the depth alone.
Outcodes image_of_outcodes(std::size_t symmetry, Outcodes outcodes) {
  for (unsigned& code : outcodes) {
    const auto exchange_bits = [&](unsigned a, unsigned b) {
      if ((code >> a & 1U) != (code >> b & 1U)) code ^= (1U << a) | (1U << b);
    };
    if ((symmetry & 1U) != 0) exchange_bits(0, 1);
    if ((symmetry & 2U) != 0) exchange_bits(2, 3);
    for (unsigned bit = 0; bit < 2 && (symmetry & 4U) != 0; ++bit) exchange_bits(bit, bit + 2);
  }
  return outcodes;
}

}  // namespace

SideBySide side_by_side(Prover& prover, const Algorithms& algorithms, const Pricing& pricing, const Scope& scope) {
  const ClipProblem& problem = common_problem(algorithms);
  const CaseSet in_scope = scope.cases(problem);
  const CaseList cases = cases_where([&](const Case& item) { return in_scope[item.id]; });
  SideBySide table{algorithms, pricing, scope,
                   problem.subject.is_endless() ? classes_of_lines(cases, problem) : classes_of_segments(cases)};
  const std::vector<CellCounts> counts = prover.jobs().results_for(
      algorithms, [&](const Algorithm* algorithm) { return CellCounts(prover, *algorithm, cases, scope.mean); });
  for (const CostModel<Rational>& weights : weights_of_measures(pricing)) {
    for (SideBySide::Row& row : table.rows) {
      std::vector<Span>& spans = row.by_measure.emplace_back();
      for (const CellCounts& own : counts) spans.push_back(own.in(row.cases, weights));
    }
  }
  return table;
}

SideBySide side_by_side(const OutcodeBreakdown& breakdown, const Pricing& pricing) {
  std::map<Outcodes, std::map<const Algorithm*, std::vector<Tally>>> classes;
  for (const auto& [outcodes, algorithm, tallies] : breakdown.parts) {
    Outcodes example = outcodes;
    for (std::size_t symmetry = 1; symmetry < symmetry_count; ++symmetry)
      example = std::min(example, image_of_outcodes(symmetry, outcodes));
    std::ranges::copy(tallies, std::back_inserter(classes[example][algorithm]));
  }
  SideBySide table{breakdown.algorithms, pricing};
  for (const auto& [example, tallies] : classes) {
    SideBySide::Row& row = table.rows.emplace_back(SideBySide::Row{example});
    for (const CostModel<Rational>& weights : weights_of_measures(pricing)) {
      std::vector<Span>& spans = row.by_measure.emplace_back();
      for (const Algorithm* algorithm : table.algorithms) spans.push_back(span_of(weights, tallies.at(algorithm)));
    }
  }
  return table;
}

}  // namespace clipcount::analysis
