#include "studies/ledger/check.hpp"

namespace clipcount::analysis {

std::optional<NamedCostModel> Refutation::cost_model() const {
  if (!claim.rules.assumptions) return claim.rules.cost_model;
  const CostModel<Rational> model = weigh_columns(*claim.rules.convention, counterexample.weights);
  return NamedCostModel{weights_text(model), model};
}

ClaimCheck check_claim(Prover& prover, const Claim& claim, const Scope& scope) {
  using Holds = ClaimCheck::Holds;
  const Decision decision = ClaimDecider(prover).decide(claim, scope);
  ClaimCheck check{claim,
                   scope,
                   decision.verdict,
                   decision.unfinished,
                   prover.contract(),
                   decision.evidence,
                   region_pairs_in(claim.problem, decision.failing),
                   region_pairs_in(claim.problem, decision.holding)};
  for (const Algorithm* algorithm : claim.algorithms) {
    check.on_double.push_back(decision.counterexample ? std::nullopt : prover.on_double(*algorithm));
  }
  if (!decision.counterexample) return check;
  check.refutation = {claim, scope, *decision.counterexample};
  if (!is_planar(claim.problem)) return check;
  const RegionPairs open = region_pairs_in(claim.problem, decision.open);
  check.by_region_pair = region_grid<Holds>([&](const std::string& pair) {
    const bool fails = check.fails_in.contains(pair);
    if (fails && check.holds_in.contains(pair)) return Holds::partly;
    if (open.contains(pair)) return Holds::undecided;
    return fails ? Holds::never : Holds::always;
  });
  return check;
}

}  // namespace clipcount::analysis
