// One run of an algorithm on one input, with its tally.
#pragma once

#include "base/bad_input.hpp"
#include "catalogue/algorithm.hpp"
#include "recording/playback.hpp"

namespace clipcount::analysis {

// What a trace calls the numbers of an input.
Strings traced_input_names(const Algorithm& algorithm);

// Each plays the algorithm's recording.
Run<Rational> run_exactly(const Algorithm& algorithm, const Input<Rational>& input, Tracing tracing = Tracing::none,
                          std::int64_t budget = run_budget);
Run<Symbolic> run_symbolically(const Algorithm& algorithm, const Input<Symbolic>& input, std::int64_t budget,
                               Tracing tracing = Tracing::none);
Run<MachineNumber> run_emulated(const Algorithm& algorithm, const MachineInput& input, Arithmetic arithmetic,
                                std::int64_t budget = run_budget, Tracing tracing = Tracing::none);

// The fault that a run on this input has, with its place if it happens at a line and that can be found.
Failure with_place(Failure fault, const Algorithm& algorithm, const Input<Rational>& input);
Failure with_place(Failure fault, const Algorithm& algorithm, const MachineInput& input, Arithmetic arithmetic);

// Whether every value of the exact run is a whole number. False if the run cannot be followed.
bool keeps_to_whole_numbers(const Algorithm& algorithm, const Input<Rational>& input);

// An input on which an exact run faulted.
struct FaultingInput {
  Failure fault;
  Input<Rational> input;
};

// The error for a count that is needed on an input on which the algorithm faults. It gives a command to see the fault.
BadInput no_count(const Algorithm& algorithm, const FaultingInput& where);

// Throws that error.
Run<Rational> faultless_run(const Algorithm& algorithm, const Input<Rational>& input);

}  // namespace clipcount::analysis
