#include "studies/comparison/relation.hpp"

namespace clipcount::analysis {

Standing standing_from(bool sometimes_fewer, bool sometimes_more, bool is_open) {
  if (is_open) return Standing::undecided;
  if (sometimes_more) return sometimes_fewer ? Standing::mixed : Standing::never_better;
  return sometimes_fewer ? Standing::never_worse : Standing::same;
}

Standing from_the_other_side(Standing standing) {
  if (standing == Standing::never_worse) return Standing::never_better;
  return standing == Standing::never_better ? Standing::never_worse : standing;
}

Standing Relation::standing() const {
  return standing_from(never_better.verdict == Verdict::refuted, never_worse.verdict == Verdict::refuted,
                       never_better.verdict == Verdict::undecided || never_worse.verdict == Verdict::undecided);
}

Evidence Relation::evidence() const {
  Evidence both_ways = never_worse.evidence;
  both_ways.add(never_better.evidence);
  return both_ways;
}

Strings measures_in(const Convention& convention) {
  Strings measures;
  for (const Convention::Column& column : convention.columns) measures.emplace_back(column.name);
  measures.emplace_back("cost");
  return measures;
}

std::vector<Relation> relate(Prover& prover, const Algorithm& first, const Algorithm& second, const Pricing& pricing,
                             const Scope& scope) {
  const CountingRules rules{pricing.convention, pricing.costs};
  ClaimDecider decider(prover);
  const auto related = [&](const std::string& measure, const Claim& never_worse, const Claim& never_better) {
    return Relation{measure, decider.decide(never_worse, scope), decider.decide(never_better, scope)};
  };
  std::vector<Relation> relations;
  for (const std::string& measure : measures_in(*pricing.convention)) {
    const Claim never_worse = never_needs_more(first, second, measure, rules),
                never_better = never_needs_more(second, first, measure, rules);
    Relation& relation = relations.emplace_back(related(measure, never_worse, never_better));
    if (const std::optional<Claim> bare = without_bookkeeping(never_worse))
      relation.without_bookkeeping = related(measure, *bare, without_bookkeeping(never_better).value()).standing();
  }
  return relations;
}

}  // namespace clipcount::analysis
