// What the page's explorer looks up, and the examples that open in it.
#pragma once

#include "output/formats/document.hpp"
#include "proofs/claims/claim.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

// Every case, and each algorithm's tallies on it. `chosen` are ticked at first. The vocabulary has a cost model.
Json explorer_data(Prover& prover, const Algorithms& algorithms, const Algorithms& chosen, const CountingRules& rules);

// `example` has the keys of a counterexample: segment, window, algorithms, convention, mean and cost_model.
// Both are empty outside the plane.
std::string example_drawing(const Json& example);
std::string example_button(const Json& example);

}  // namespace clipcount::analysis
