#include "problems/machine_input.hpp"

#include <algorithm>
#include <cmath>

namespace clipcount::analysis {

std::string input_text(const MachineInput& input, NumberType type) {
  const std::string window = window_text(*input.problem, machine_list_text(bounds_of(input), type));
  return ends_text(*input.problem, machine_list_text(ends_of(input), type)) +
         (window.empty() ? "" : " in window " + window);
}

bool has_valid_bounds(const MachineInput& input) {
  const std::span<const MachineNumber> bounds = bounds_of(input);
  return all_finite(bounds) && input.problem->region->are_valid_bounds(bounds);
}

MachineInput nearest_input(const ClipProblem& problem, const Input<Rational>& exact) {
  MachineInput input{.problem = &problem.sized_for(exact)};
  std::ranges::transform(exact.ends, input.ends.begin(), &Rational::nearest_double);
  std::ranges::transform(exact.bounds, input.bounds.begin(), &Rational::nearest_double);
  return input;
}

std::optional<MachineInput> machine_input_for(const ClipProblem& problem, const Input<Rational>& exact,
                                              NumberType type) {
  bool is_held = true;
  const auto in_type = [&](const Rational& number) {
    const MachineNumber nearest = nearest_in(type, number);
    is_held = is_held && std::isfinite(nearest.nearest()) && exact_value(nearest) == number;
    return nearest;
  };
  MachineInput input{.problem = &problem.sized_for(exact)};
  std::ranges::transform(exact.ends, input.ends.begin(), in_type);
  std::ranges::transform(exact.bounds, input.bounds.begin(), in_type);
  return is_held ? std::optional(input) : std::nullopt;
}

MachineInput swapped_ends(const MachineInput& given) {
  MachineInput input = given;
  if (const std::size_t axes = input.problem->dimension(); input.problem->takes_polygon) {
    for (std::size_t i = 0; i < input.ends.size(); ++i)
      input.ends[i] = given.ends[given.ends.size() - (axes * (1 + (i / axes))) + (i % axes)];
    return input;
  }
  for (std::size_t axis = 0, axes = ends_of(input).size() / 2; axis < axes; ++axis) {
    if (input.problem->subject.gives_step) {
      input.ends[axes + axis] = 0 - input.ends[axes + axis].exact();
    } else {
      std::swap(input.ends[axis], input.ends[axes + axis]);
    }
  }
  return input;
}

bool all_finite(std::span<const MachineNumber> numbers) {
  return std::ranges::all_of(numbers, [](MachineNumber number) { return std::isfinite(number.nearest()); });
}

Input<Rational> exact_input(const MachineInput& input) {
  Input<Rational> exact;
  std::ranges::transform(ends_of(input), std::back_inserter(exact.ends), exact_value);
  std::ranges::transform(bounds_of(input), std::back_inserter(exact.bounds), exact_value);
  return exact;
}

}  // namespace clipcount::analysis
