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
  const bool stays_small = problem_.takes_polygon && turn == 0;  // since a large polygon is hard to shrink
  const double most = stays_small ? 1 : std::max(1.0, range / std::max(1.0, largest_coordinate(input)));
  const double times = type_.is_integer ? std::floor(dice_.between(1, most)) : dice_.one_in(2) ? 1 : dice_.whole(1, 99);
  const double over = type_.is_integer ? 1 : ten_to(dice_.whole(1, 3));
  MachineInput scaled = input;
  change_each(scaled, [&](double x) { return x * times / over; });
  MachineInput moved = scaled;
  conditions_.fit_bounds(moved, dice_);
  return moved.bounds == scaled.bounds ? scaled : input;  // conditions may fix the scale
}

MachineInput VolumeInputs::on_whole_numbers(std::size_t turn) {
  MachineInput input{.problem = &problem_};
  const int reach = dice_.one_in(2) ? 12 : 99;
  draw_bounds(input, reach, dice_);
  conditions_.fit_bounds(input, dice_);
  draw_ends(input, reach, turn, dice_);
  return input;
}

}  // namespace clipcount::analysis
