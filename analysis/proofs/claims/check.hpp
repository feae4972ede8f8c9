// One claim, decided, and where it holds.
#pragma once

#include "cases/region_pairs.hpp"
#include "proofs/claims/decide.hpp"

namespace clipcount::analysis {

// A counterexample, with all that is needed to run it again.
struct Refutation {
  Claim claim;
  Scope scope;
  Counterexample counterexample;

  // The claim's own, or one that its assumptions admit and under which it fails.
  [[nodiscard]] std::optional<NamedCostModel> cost_model() const;

  // Of one of the claim's algorithms on the counterexample, summed over runs(): 8 for a mean, and otherwise 1.
  [[nodiscard]] Tally total_for(const Algorithm& algorithm) const;
  [[nodiscard]] std::size_t runs() const;
};

struct ClaimCheck {
  enum class Holds : std::uint8_t { always, partly, never, undecided };

  Claim claim;
  Scope scope;
  Verdict verdict = Verdict::undecided;
  Unfinished unfinished;
  Contract contract;
  Evidence evidence;
  RegionPairs fails_in;  // for some input there
  RegionPairs holds_in;
  std::vector<std::optional<NativeCheck>> on_double{};  // for each algorithm, unless the claim is refuted
  std::optional<Refutation> refutation{};
  RegionGrid<Holds> by_region_pair{};             // only for a refutation in the plane
  std::optional<Decision> without_bookkeeping{};  // if the claim counts any

  [[nodiscard]] bool turns_on_bookkeeping() const {
    return without_bookkeeping && without_bookkeeping->verdict != verdict;
  }
};

// A claim with a * in it, decided against each rival.
struct RivalChecks {
  std::string text;
  Algorithms rivals{};
  std::vector<ClaimCheck> checks{};
  Verdict verdict = Verdict::proved;
  Evidence evidence{};

  [[nodiscard]] Strings rivals_with(Verdict wanted) const;
};

// Both throw BadInput if an algorithm faults on some input in the scope.
ClaimCheck check_claim(Prover& prover, const Claim& claim, const Scope& scope);
RivalChecks check_against_each(Prover& prover, const std::string& text, const std::vector<ClaimAgainst>& claims,
                               const Scope& scope);

}  // namespace clipcount::analysis
