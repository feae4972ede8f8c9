#include "studies/workloads/mean_check.hpp"

#include "cases/cases.hpp"
#include "proofs/native_inputs.hpp"
#include "studies/workloads/floor.hpp"

namespace clipcount::analysis {
namespace {

// Two forms between which a value lies, entry by entry. No weight is negative, so that holds under any weights too.
struct Enclosure {
  Rationals low, high;
};

// Each algorithm has its least and its greatest tally there, whether or not one input gives them together.
Enclosure excess_in_case(const Claim& claim, const Claim::Side& excess, const std::vector<const AlgorithmPaths*>& paths,
                         const Case& item) {
  Rationals low(excess.weights.front().size());
  low[0] = excess.without_counts(claim.exact_terms_on(item.input()));
  Rationals high = low;
  for (std::size_t algorithm = 0; algorithm < paths.size(); ++algorithm) {
    for (std::size_t entry = 0; entry < low.size(); ++entry) {
      const auto cost = [&](const Tally& tally) { return excess.weights[algorithm][entry].cost(tally); };
      const auto [least, most] = std::ranges::minmax(paths[algorithm]->tallies_in(item.id), {}, cost);
      low[entry] += cost(least);
      high[entry] += cost(most);
    }
  }
  return {low, high};
}

// The mean of left - right. The integration's error is an estimate, so a hundred times as much is allowed.
Enclosure mean_excess(const Claim& claim, const std::vector<const AlgorithmPaths*>& paths, const Workload& workload) {
  const Claim::Side excess = claim.excess();
  const Rationals zeros(excess.weights.front().size());
  Enclosure mean{zeros, zeros}, extremes = mean;  // the extremes are taken to include 0
  for (const Case& item : all_cases()) {
    if (!item.generic) continue;
    const auto [low, high] = excess_in_case(claim, excess, paths, item);
    for (std::size_t entry = 0; entry < zeros.size(); ++entry) {
      mean.low[entry] += low[entry] * Rational(workload.case_shares[item.id]);
      mean.high[entry] += high[entry] * Rational(workload.case_shares[item.id]);
      extremes.low[entry] = std::min(extremes.low[entry], low[entry]);
      extremes.high[entry] = std::max(extremes.high[entry], high[entry]);
    }
  }
  const Rational error(std::max(1e-10, 100 * workload.share_error));
  for (std::size_t entry = 0; entry < zeros.size(); ++entry) {
    const Rational margin = error * (extremes.high[entry] - extremes.low[entry]);
    mean.low[entry] = std::max(mean.low[entry] - margin, extremes.low[entry]);
    mean.high[entry] = std::min(mean.high[entry] + margin, extremes.high[entry]);
  }
  return mean;
}

// The solver's weights have as many digits as the integrated means. Rounder ones often serve too.
std::optional<Rationals> shortened(const std::optional<Rationals>& weights, const Rationals& form, SignMask signs,
                                   const Assumptions& assumptions) {
  if (!weights) return weights;
  const Rational least =
      std::ranges::min(*weights, {}, [](const Rational& weight) { return std::pair(weight == 0, weight); });
  for (const Rational& unit : {least, Rational(least / 100), Rational(least / 10'000)}) {
    Rationals round;
    for (const Rational& weight : *weights) round.emplace_back(((weight / unit) + Rational(1, 2)).floor());
    if (assumptions.admit(round) && (mask_of(value_under(form, round).sign()) & signs) != 0) return round;
  }
  return weights;
}

// Returns the weights under which the claim fails, if it does.
Rationals decide_by_integration(MeanCheck& check, const Enclosure& excess) {
  std::optional<WeightSolver> solver;
  if (check.claim.rules.assumptions) solver.emplace(*check.claim.rules.assumptions);
  const auto weights_giving = [&](const Rationals& form, SignMask signs) {
    if (solver) return shortened(solver->weights_giving(form, signs), form, signs, *check.claim.rules.assumptions);
    return (mask_of(form[0].sign()) & signs) != 0 ? std::optional(Rationals()) : std::nullopt;
  };
  const SignMask forbidden = any_sign & ~check.claim.allowed;
  const auto is_forbidden = [&](SignMask signs) { return (signs & ~forbidden) == 0; };
  std::optional<Rationals> breaking;
  if (excess.low == excess.high) breaking = weights_giving(excess.low, forbidden);
  for (const SignMask signs : {positive, positive | zero}) {
    if (!breaking && is_forbidden(signs)) breaking = weights_giving(excess.low, signs);
    if (!breaking && is_forbidden(mirrored(signs))) breaking = weights_giving(excess.high, mirrored(signs));
  }
  const bool may_fail = breaking || (is_forbidden(positive) && weights_giving(excess.high, positive)) ||
                        (is_forbidden(negative) && weights_giving(excess.low, negative)) ||
                        (is_forbidden(zero) && weights_giving(excess.low, negative | zero) &&
                         weights_giving(excess.high, zero | positive));
  check.verdict = breaking ? Verdict::refuted : may_fail ? Verdict::undecided : Verdict::proved;
  check.ground = check.verdict == Verdict::undecided ? MeanCheck::Ground::too_close : MeanCheck::Ground::integration;
  if (solver) check.evidence.add(solver->evidence());
  return breaking.value_or(Rationals());
}

double mean_of_side(const Claim::Side& side, const MeanCheck& check, const Rationals& weights) {
  const ClipProblem& problem = check.claim.problem();
  double mean = side.constant.nearest_double();
  if (side.per_least_div != 0) mean += side.per_least_div.nearest_double() * mean_floor(check.workload, problem);
  if (side.per_moved_end != 0)
    mean += side.per_moved_end.nearest_double() * mean_over_inputs(check.workload, problem, moved_ends<Rational>);
  for (std::size_t algorithm = 0; algorithm < side.weights.size(); ++algorithm) {
    for (std::size_t entry = 0; entry < side.weights[algorithm].size(); ++entry) {
      mean += check.workload.expectations[algorithm].mean_of(side.weights[algorithm][entry]).value *
              (entry == 0 ? 1 : weights[entry - 1].nearest_double());
    }
  }
  return mean;
}

}  // namespace

MeanCheck check_means(Prover& prover, const Claim& claim, const Rationals& box, const Rationals& window) {
  MeanCheck check{claim, expect_in_space(prover, claim.algorithms, box, window)};
  const bool is_integrated = !check.workload.case_shares.empty();
  const Scope almost_all{.generic = is_integrated};
  const Decision for_each_input = ClaimDecider(prover).decide(claim, almost_all);
  Rationals weights;
  if (for_each_input.verdict == Verdict::proved && claim.allowed != (negative | positive)) {
    check.verdict = Verdict::proved;
    check.ground = MeanCheck::Ground::every_input;
    check.evidence = for_each_input.evidence;
  } else if (is_integrated) {
    std::vector<const AlgorithmPaths*> paths;
    for (const Algorithm* algorithm : claim.algorithms) {
      Exploration& exploration = prover.explore(*algorithm);
      const CountGaps& gaps = exploration.gaps_in_counts(almost_all.cases(claim.problem()));
      check.unfinished.add(gaps.gaps.unfinished);
      check.evidence.add(gaps.evidence);
      if (const std::optional<NativeCheck>& native = exploration.on_double())
        add_doubts(check.unfinished, *native, *algorithm);
      paths.push_back(&exploration.paths());
    }
    if (check.unfinished.none()) weights = decide_by_integration(check, mean_excess(claim, paths, check.workload));
  }
  if (!weights.empty()) check.breaking_costs = named_by_its_weights(weigh_columns(*claim.rules.convention, weights));
  if (!weights.empty() || !claim.rules.assumptions)
    check.sides = {mean_of_side(claim.left, check, weights), mean_of_side(claim.right, check, weights)};
  return check;
}

}  // namespace clipcount::analysis
