#include "proofs/double_inputs.hpp"

#include <cmath>

#include "proofs/witness.hpp"

namespace clipcount::analysis {
namespace {

void add_scaled(std::vector<Input<double>>& inputs, const Input<Rational>& exact, const Rational& scale) {
  Input<double> input;
  for (const Rational& end : exact.ends) input.ends.push_back((end * scale).nearest_double());
  for (const Rational& bound : exact.bounds) input.bounds.push_back((bound * scale).nearest_double());
  const auto is_finite = [](double number) { return std::isfinite(number); };
  if (std::ranges::all_of(input.ends, is_finite) && std::ranges::all_of(input.bounds, is_finite))
    inputs.push_back(input);
}

// Times this, every number is whole, so rounding the input cannot take it off a corner or an edge.
Integer common_denominator(const Input<Rational>& input) {
  Integer multiple = 1;
  for (const Rationals* numbers : {&input.ends, &input.bounds}) {
    for (const Rational& number : *numbers) multiple = lcm(multiple, number.denominator());
  }
  return multiple;
}

std::optional<Rationals> point_on(PathWalker& walker, const Condition& condition) {
  Domain& domain = walker.domain();
  const std::vector<std::size_t> cases = simplest_first(domain.problem(), condition.cases);
  if (auto sample = domain.sample_meeting(condition, cases, domain.samples_per_case())) return sample;
  return walker.solver().try_to_solve(condition.constraints);
}

}  // namespace

std::vector<Input<double>> inputs_on_double(PathWalker& walker, const std::vector<ExecutionPath>& paths) {
  const Domain& domain = walker.domain();
  constexpr std::size_t generic_cases = 600;
  const std::size_t samples = paths.empty() ? SIZE_MAX : generic_cases;
  const bool may_scale = !domain.has_preconditions();
  std::vector<Input<double>> inputs;
  for (const Input<Rational>& sample : simplest_samples(domain, samples)) add_scaled(inputs, sample, 1);
  for (const ExecutionPath& path : paths) {
    const Solver::Stage stage(walker.solver());
    const std::optional<Rationals> point = point_on(walker, path.condition);
    if (!point) continue;
    const Input<Rational> input = domain.input_at(*point);
    add_scaled(inputs, input, 1);
    if (!may_scale) continue;
    add_scaled(inputs, input, common_denominator(input));
    add_scaled(inputs, input, Rational(1, 16));  // code that truncates to an int shows on small numbers
  }
  return inputs;
}

Obstacle differs_on_double(const Algorithm& algorithm) {
  return {"compiled on double, " + algorithm.name + " is not the code that was explored"};
}

}  // namespace clipcount::analysis
