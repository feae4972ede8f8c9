// A problem's input on machine numbers.
#pragma once

#include <boost/container/small_vector.hpp>

#include "base/machine_numbers.hpp"
#include "problems/definitions/machine_run.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

// GCC takes the move of a small_vector for a read past its own buffer.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif
struct MachineInput {
  // As many as an input of any fixed size has, so that a loop over the axes need not know the problem.
  static constexpr std::size_t fewest_numbers = std::tuple_size_v<MachineNumbers>;
  using Numbers = boost::container::small_vector<MachineNumber, fewest_numbers>;

  const ClipProblem* problem = &segment_problem;
  Numbers ends = Numbers(problem->takes_polygon ? problem->coordinate_count() : fewest_numbers);
  Numbers bounds = Numbers(std::max(fewest_numbers, problem->bound_count()));
};
#pragma GCC diagnostic pop

// Only the numbers that the input's problem has.
inline std::span<const MachineNumber> ends_of(const MachineInput& input) {
  return {input.ends.data(), input.problem->coordinate_count()};
}
inline std::span<const MachineNumber> ends_of(const MachineRun& run, const MachineInput& input) {
  if (input.problem->takes_polygon) return run.vertices;
  return std::span(run.ends).first(input.problem->result_count());
}
inline std::span<const MachineNumber> bounds_of(const MachineInput& input) {
  return {input.bounds.data(), input.problem->bound_count()};
}

// Such as "0,0,3,1 in window 0,0,2,2".
std::string input_text(const MachineInput& input, NumberType type);

// Whether the bounds are finite, and enclose something.
bool has_valid_bounds(const MachineInput& input);

template <class Ends, class Bounds>
MachineInput machine_input(const ClipProblem& problem, const Ends& ends, const Bounds& bounds) {
  MachineInput input{.problem = &problem.sized_for(ends.size() + bounds.size())};
  std::ranges::copy(ends, input.ends.begin());
  std::ranges::copy(bounds, input.bounds.begin());
  return input;
}

// On double.
MachineInput nearest_input(const ClipProblem& problem, const Input<Rational>& exact);

// Nothing unless the type holds each number exactly.
std::optional<MachineInput> machine_input_for(const ClipProblem& problem, const Input<Rational>& exact,
                                              NumberType type);

// A ray keeps its origin, and goes the other way. A polygon runs the other way round.
MachineInput swapped_ends(const MachineInput& given);
bool all_finite(std::span<const MachineNumber> numbers);

// For an input that is finite.
Input<Rational> exact_input(const MachineInput& input);

}  // namespace clipcount::analysis
