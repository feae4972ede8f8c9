// Whether a claim holds for given counts. It knows nothing of inputs or paths.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "proofs/claims/claim.hpp"

namespace clipcount::analysis {

class ClaimEvaluator {
 public:
  // Each count is the sum of `runs` runs.
  ClaimEvaluator(const Claim& claim, std::size_t runs);

  // The counts that may occur: for each algorithm, for each of its runs, a list of tallies.
  struct Possibilities {
    std::vector<const std::vector<Tally>*> tallies;
    std::optional<ExactTerms> exact;  // nothing if they may be any

    friend auto operator<=>(const Possibilities&, const Possibilities&) = default;
  };
  enum class Truth : std::uint8_t { always, never, depends };

  // Tries every combination, whether or not one input has those counts together. The lists must outlive this.
  Truth truth_over(const Possibilities& possibilities);

  // The values of its two sides where the claim fails, and under assumptions the weights that make it fail.
  struct Breach {
    Rational left;
    Rational right;
    Rationals weights;
  };

  // A breach is checked without the solver. Throws GaveUp if that does not decide.
  const std::optional<Breach>& breach_for(const ClaimCounts& counts);

  [[nodiscard]] Evidence evidence() const { return weight_solver_ ? weight_solver_->evidence() : Evidence{}; }

 private:
  Truth truth_of_combinations(const Possibilities& possibilities);
  const std::set<Rationals>& excesses_from(std::size_t algorithm, const std::vector<Tally>* tallies);
  const std::optional<Rationals>& breaking_weights(const Rationals& excess);

  const Claim& claim_;
  std::size_t runs_;
  Claim::Side excess_;  // left - right
  std::optional<WeightSolver> weight_solver_;
  std::map<std::pair<std::size_t, const std::vector<Tally>*>, std::set<Rationals>> excesses_by_list_;
  std::map<Possibilities, Truth> truths_;
  std::map<ClaimCounts, std::optional<Breach>> breaches_;
  std::map<Rationals, std::optional<Rationals>> weights_by_excess_;
};

}  // namespace clipcount::analysis
