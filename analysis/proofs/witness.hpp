#pragma once

#include <optional>

#include "proofs/path_walker.hpp"

namespace clipcount::analysis {

// A rational input that meets the condition, with numbers as simple as can be found; nothing if no input does.
// Throws GaveUp if the solver does not decide, or finds only irrational inputs.
std::optional<Input<Rational>> simple_input(PathWalker& walker, const Condition& condition);

// The same, for a condition that some input is known to meet.
Input<Rational> input_on_path(PathWalker& walker, const Condition& condition);

// The characters that it takes to type, and whether those are few enough to take in.
std::size_t written_length(const Input<Rational>& input);
bool is_readable(const Input<Rational>& input);

// Whether a reader could work it out by hand: each number is a small whole one or a simple fraction.
bool has_small_numbers(const Input<Rational>& input);

// In the plane one input of each case, the simplest first; in a volume, the start of a fixed list.
std::vector<Input<Rational>> simplest_samples(const Domain& domain, std::size_t most);

// For when such an input, run exactly, does not do what its path did.
inline constexpr const char* replay_did_not_fail = "a failing path did not fail when replayed exactly";

// Puts first the conditions that are likeliest to have a simple, generic input.
void order_for_showing(const ClipProblem& problem, std::vector<Condition>& conditions);

}  // namespace clipcount::analysis
