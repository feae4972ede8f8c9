// Decides a claim about the mean counts in a space.
#pragma once

#include "proofs/claims/decide.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

struct MeanCheck {
  enum class Ground : std::uint8_t {
    every_input,  // the claim holds for each input but a degenerate few, and so for the means
    integration,  // the integrated means differ by far more than the error of the integration
    too_close,
    only_sampled,
  };

  Claim claim;
  Workload workload;
  Verdict verdict = Verdict::undecided;
  Ground ground = Ground::only_sampled;
  std::optional<std::pair<double, double>> sides{};  // nothing if they depend on weights that are not known
  std::optional<NamedCostModel> breaking_costs{};    // one that the assumptions admit
  Unfinished unfinished{};
  Evidence evidence{};
};

// Throws BadInput if an algorithm faults in the space.
MeanCheck check_means(Prover& prover, const Claim& claim, const Rationals& box, const Rationals& window);

}  // namespace clipcount::analysis
