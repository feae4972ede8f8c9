// The least and the greatest speed-up of one algorithm over another: the other's cost divided by its own, on one input.
#pragma once

#include "proofs/claims/decide.hpp"

namespace clipcount::analysis {

struct SpeedUps {
  struct Extreme {
    Input<Rational> input;
    Rational first, second;  // their costs there. If the first is 0, the speed-up has no limit
  };

  Extreme least, greatest;
  bool are_proved = true;  // otherwise some input may go further
  Evidence evidence{};
};

// Nothing if both costs are always 0.
std::optional<SpeedUps> speed_ups_of(Prover& prover, const Algorithm& first, const Algorithm& second,
                                     const Pricing& pricing, const Scope& scope);

}  // namespace clipcount::analysis
