// Expected counts and costs, as tables.
#pragma once

#include "output/formats/document.hpp"
#include "proofs/claims/claim.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

// The vocabulary has a cost model.
Document workload_output(const Workload& workload, const CountingRules& rules);

// The optimal-tree paper's four spaces, in the layout of its tables, under each named cost model.
Document four_spaces(Prover& prover, const Algorithms& algorithms);

// Nicholl, Lee and Nicholl's three algorithms as the window grows to fill the space: their conclusions 7 and 8.
Document cost_against_window_size(Prover& prover);

// A square centred on the window and `times` as wide and as high.
Rationals space_around(const Rationals& window, const Rational& times);

}  // namespace clipcount::analysis
