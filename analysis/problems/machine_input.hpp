// A problem's input on machine numbers.
#pragma once

#include "base/machine_numbers.hpp"
#include "problems/definitions/machine_run.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

// Only the numbers that the input's problem has.
std::span<const double> ends_of(const MachineInput& input);
std::span<const double> ends_of(const MachineRun& run, const MachineInput& input);
std::span<const double> bounds_of(const MachineInput& input);

// Such as "0,0,3,1 in window 0,0,2,2".
std::string input_text(const MachineInput& input, NumberType type);

// Whether the bounds are finite, and enclose something.
bool has_valid_bounds(const MachineInput& input);

MachineInput machine_input(const ClipProblem& problem, std::span<const double> ends, std::span<const double> bounds);
MachineInput swapped_ends(MachineInput input);
bool all_finite(std::span<const double> numbers);

// For an input that is finite.
Input<Rational> exact_input(const MachineInput& input);

}  // namespace clipcount::analysis
