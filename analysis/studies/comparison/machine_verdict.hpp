// Joins what a proof finds for real numbers with what the code does on machine numbers.
#pragma once

#include "studies/comparison/league.hpp"

namespace clipcount::analysis {

// It runs a user's counterexamples on the usual type. It adds a short stress if the algorithm is proved, or has a type
// of its own. The verdict on code with its own type may then change:
//   - A plain fault in that stress refutes code on integers, and code that could not be followed.
//   - Code on integers is refuted only by whole numbers on which it really fails.
void try_on_machine(Prover& prover, Correctness& correctness);

// The fault's input, and then inputs in whole numbers that may fail alike. At the right scale the wrong ends are whole
// too, so that nothing is rounded. At a large scale an error outgrows the rounding.
std::vector<Input<Rational>> inputs_like(const FaultGroup& fault);

}  // namespace clipcount::analysis
