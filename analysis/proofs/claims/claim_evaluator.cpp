#include "proofs/claims/claim_evaluator.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

#include "base/gave_up.hpp"

namespace clipcount::analysis {

ClaimEvaluator::ClaimEvaluator(const Claim& claim, std::size_t runs)
    : claim_(claim), runs_(runs), excess_(claim.excess()) {}

ClaimEvaluator::Truth ClaimEvaluator::truth_over(const Possibilities& possibilities) {
  if (const auto known = truths_.find(possibilities); known != truths_.end()) return known->second;
  return truths_.emplace(possibilities, truth_of_combinations(possibilities)).first->second;
}

// The excess is linear in the counts, so its possible values are built up one run at a time.
ClaimEvaluator::Truth ClaimEvaluator::truth_of_combinations(const Possibilities& possibilities) {
  constexpr std::size_t most_combinations = 2000;

  std::set<Rationals> excesses;
  const std::vector<ExactTerms> any{{0, 0}, {1, 0}, {2, 0}, {1, 1}, {2, 1}};
  for (const ExactTerms exact : possibilities.exact ? std::vector{*possibilities.exact} : any) {
    Rationals without_counts(excess_.weights.front().size());
    without_counts[0] = excess_.without_counts(exact);
    excesses.insert(std::move(without_counts));
  }
  for (std::size_t slot = 0; slot < possibilities.tallies.size(); ++slot) {
    std::set<Rationals> sums;
    for (const Rationals& added : excesses_from(slot / runs_, possibilities.tallies[slot])) {
      for (Rationals sum : excesses) {
        for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += added[i];
        sums.insert(std::move(sum));
      }
    }
    if (sums.size() > most_combinations) return Truth::depends;
    excesses = std::move(sums);
  }
  if (excesses.empty()) throw std::logic_error("a case is on no path");
  const auto failures = static_cast<std::size_t>(
      std::ranges::count_if(excesses, [&](const Rationals& one) { return breaking_weights(one).has_value(); }));
  if (failures == 0) return Truth::always;
  return failures == excesses.size() ? Truth::never : Truth::depends;
}

const std::optional<ClaimEvaluator::Breach>& ClaimEvaluator::breach_for(const ClaimCounts& counts) {
  if (const auto known = breaches_.find(counts); known != breaches_.end()) return known->second;
  std::optional<Breach> breach;
  if (const std::optional<Rationals>& weights = breaking_weights(claim_.value(excess_, counts, runs_))) {
    breach = {value_under(claim_.value(claim_.left, counts, runs_), *weights),
              value_under(claim_.value(claim_.right, counts, runs_), *weights), *weights};
    const bool admitted = !claim_.rules.assumptions || claim_.rules.assumptions->admit(*weights);
    if (!admitted || (mask_of((breach->left - breach->right).sign()) & claim_.allowed) != 0) {
      throw GaveUp("the weights that the solver gave do not break the claim");
    }
  }
  return breaches_[counts] = breach;
}

// What one run of the algorithm may add to the excess.
const std::set<Rationals>& ClaimEvaluator::excesses_from(std::size_t algorithm, const std::vector<Tally>* tallies) {
  const auto [known, is_new] = excesses_by_list_.try_emplace({algorithm, tallies});
  if (!is_new) return known->second;
  for (const Tally& tally : *tallies) {
    Rationals added;
    for (const CostModel<Rational>& model : excess_.weights[algorithm]) added.push_back(model.cost(tally) / runs_);
    known->second.insert(std::move(added));
  }
  return known->second;
}

// Weights under which this excess breaks the claim; an empty list if it does so and there are no unknown weights.
const std::optional<Rationals>& ClaimEvaluator::breaking_weights(const Rationals& excess) {
  if (const auto known = weights_by_excess_.find(excess); known != weights_by_excess_.end()) return known->second;
  const SignMask forbidden = any_sign & ~claim_.allowed;
  std::optional<Rationals> weights;
  if (claim_.rules.assumptions) {
    if (!weight_solver_) weight_solver_.emplace(*claim_.rules.assumptions);
    weights = weight_solver_->weights_giving(excess, forbidden);
  } else if ((mask_of(excess[0].sign()) & forbidden) != 0) {
    weights.emplace();
  }
  return weights_by_excess_[excess] = weights;
}

}  // namespace clipcount::analysis
