// Decides whether an algorithm is right for every real input.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "proofs/prover.hpp"

namespace clipcount::analysis {

// The paths that fail in one way, and an input that was replayed exactly and did fail so.
struct FaultGroup {
  std::string kind;
  std::size_t paths = 0;
  Input<Rational> input;
  Clipped<Rational> found;
  Clipped<Rational> expected;
};

struct Verification {
  const Algorithm* algorithm = nullptr;
  Verdict verdict = Verdict::undecided;
  std::size_t paths = 0;
  std::vector<Tally> tallies;               // of the paths that end
  std::optional<Input<Rational>> reversal;  // an input whose ends come back in the other order
  bool keeps_direction = true;
  std::vector<FaultGroup> faults;
  Unfinished unfinished;
};

Verification verify(Prover& prover, const Algorithm& algorithm);

}  // namespace clipcount::analysis
