// The textbook's Cohen-Sutherland can be read in two ways. The catalogue has the one that keeps its first slope.
#pragma once

#include "proofs/prover.hpp"
#include "proofs/verdict.hpp"

namespace clipcount::analysis {

// On "NLN never divides more often than the other reading does", for generic inputs.
Verdict fewest_divisions_against_other_reading(Prover& prover);

}  // namespace clipcount::analysis
