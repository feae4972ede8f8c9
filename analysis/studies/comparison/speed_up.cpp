#include "studies/comparison/speed_up.hpp"

namespace clipcount::analysis {

// The claim cost(a) <= ratio * cost(b) is decided again and again. Each counterexample gives a greater ratio, until the
// claim is proved.
std::optional<SpeedUps> speed_ups_of(Prover& prover, const Algorithm& first, const Algorithm& second,
                                     const Pricing& pricing, const Scope& scope) {
  ClaimDecider decider(prover);
  const std::size_t runs = scope.mean ? symmetry_count : 1;
  SpeedUps found;
  const auto greatest_ratio = [&](const Algorithm& a, const Algorithm& b) {
    const Claim plain = never_needs_more(a, b, "cost", {pricing.convention, pricing.costs});
    std::optional<SpeedUps::Extreme> extreme;
    for (Rational ratio = 0; !extreme || extreme->second != 0;) {
      if (extreme) ratio = extreme->first / extreme->second;
      Claim claim = plain;
      for (Rational& weight : claim.right.weights.back().front().weights.values) weight *= ratio;
      const Decision decision = decider.decide(claim, scope);
      if (!decision.counterexample) {
        found.are_proved = found.are_proved && decision.verdict == Verdict::proved;
        found.evidence.add(decision.evidence);
        break;
      }
      const Input<Rational>& input = decision.counterexample->input;
      extreme = {input, decision.counterexample->left,
                 plain.value(plain.right, counts_on(plain, input, runs), runs).front()};
    }
    return extreme;
  };
  const std::optional<SpeedUps::Extreme> least = greatest_ratio(first, second);
  std::optional<SpeedUps::Extreme> greatest = greatest_ratio(second, first);
  if (!least && !greatest) return std::nullopt;
  if (greatest) std::swap(greatest->first, greatest->second);
  found.least = least ? *least : *greatest;
  found.greatest = greatest ? *greatest : *least;
  return found;
}

}  // namespace clipcount::analysis
