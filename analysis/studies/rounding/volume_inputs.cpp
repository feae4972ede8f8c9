#include "studies/rounding/volume_inputs.hpp"

#include <algorithm>
#include <cmath>

#include "problems/machine/error_measure.hpp"
#include "problems/machine/moves.hpp"

namespace clipcount::analysis {

VolumeInputs::VolumeInputs(const ClipProblem& problem, NumberType type,
                           const std::vector<Input<Rational>>& path_witnesses, const MachineConditions& conditions,
                           Dice& dice)
    : problem_(problem), type_(type), conditions_(conditions), dice_(dice) {
  for (const Input<Rational>& witness : path_witnesses)
    paths_.push_back(nearest_input(problem, with_two_points(problem, witness)));
}

// Every volume is the same at any scale.
MachineInput VolumeInputs::next(double range) {
  const std::size_t round = drawn_ / 4, turn = drawn_ % 4;
  ++drawn_;
  if (type_.is_integer && turn == 3) return at_the_limits(problem_, range, dice_);
  MachineInput input = turn == 0 && !paths_.empty() ? paths_[round % paths_.size()] : on_whole_numbers(turn);
  const double most = std::max(1.0, range / std::max(1.0, largest_coordinate(input)));
  const double times = type_.is_integer ? std::floor(dice_.between(1, most)) : dice_.one_in(2) ? 1 : dice_.whole(1, 99);
  const double over = type_.is_integer ? 1 : ten_to(dice_.whole(1, 3));
  MachineInput scaled = input;
  change_each(scaled, [&](double x) { return x * times / over; });
  MachineInput moved = scaled;
  conditions_.fit_bounds(moved, dice_);
  return moved.bounds == scaled.bounds ? scaled : input;  // conditions may fix the scale
}

// Both ends on the grid; or a line through a point of the boundary, with ends up to a million steps from there.
MachineInput VolumeInputs::on_whole_numbers(std::size_t turn) {
  MachineInput input{.problem = &problem_};
  const int reach = dice_.one_in(2) ? 12 : 99;
  draw_bounds(input, reach, dice_);
  conditions_.fit_bounds(input, dice_);
  const auto [first, second] = draw_two_points(input, reach, dice_);
  std::array<double, 2> steps{0, 1};
  if (turn >= 2) {
    for (double& count : steps) count = dice_.whole(0, 12);
    steps[0] *= -ten_to(turn == 3 ? dice_.whole(0, 5) : 0);
    steps[1] *= ten_to(turn == 3 ? dice_.whole(0, 5) : 0);
  }
  const std::size_t dimension = ends_of(input).size() / 2;
  for (std::size_t i = 0; i < 2 * dimension; ++i) {
    const std::size_t axis = i % dimension;
    input.ends[i] = first[axis] + (steps[i / dimension] * (second[axis] - first[axis]));
  }
  return input;
}

}  // namespace clipcount::analysis
