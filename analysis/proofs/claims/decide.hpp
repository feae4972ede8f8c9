// Decides a claim for every input in a scope.
#pragma once

#include <optional>

#include "proofs/claims/claim.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

enum class Among : std::uint8_t { inputs, trivial_rejects, inside_segments };

struct Scope {
  bool generic = false;  // leave out inputs on which one of the sixteen signs is zero
  bool mean = false;     // average each count over the 8 symmetries
  Among among = Among::inputs;

  // Throws BadInput if the scope is one of the plane and the problem is not.
  [[nodiscard]] CaseSet cases(Problem problem) const;
  [[nodiscard]] std::string text() const;
};

// Replayed in exact arithmetic.
struct Counterexample {
  Input<Rational> input;
  Rational left;
  Rational right;
  Rationals weights;  // under assumptions, a cost model that they admit
};

struct Decision {
  Verdict verdict = Verdict::undecided;
  std::optional<Counterexample> counterexample;
  CaseSet holding;  // the cases in which it holds for some input, under every cost model
  CaseSet failing;  // those in which it fails for some
  CaseSet open;     // those not fully decided
  Unfinished unfinished;
};

// Throws BadInput if an algorithm has no count on some input in the scope.
Decision decide(Prover& prover, const Claim& claim, const Scope& scope);

}  // namespace clipcount::analysis
