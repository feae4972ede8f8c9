// Inputs on which rounding is likely to matter. A seed gives the same ones on every machine.
#pragma once

#include <variant>

#include "studies/rounding/plane_inputs.hpp"
#include "studies/rounding/volume_inputs.hpp"

namespace clipcount::analysis {

// The same segment and window, with the ends swapped.
MachineInput swapped_ends(MachineInput input);

// With NaN, an infinity, or a number so large or so small that a few products overflow or underflow.
bool is_extreme(const MachineInput& input, NumberType type);

// A few of its inputs have an empty window, or no line through their ends.
class InputSource {
 public:
  InputSource(Problem problem, NumberType type, const std::vector<Input<Rational>>& path_witnesses, unsigned seed);
  InputSource(const InputSource&) = delete;
  InputSource& operator=(const InputSource&) = delete;

  // Integer coordinates are at most `range` in size.
  MachineInput next(double range);

  // For double and float.
  MachineInput next_extreme();

 private:
  using Shapes = std::variant<PlaneInputs, VolumeInputs>;

  void nudge(MachineInput& input);

  Problem problem_;
  NumberType type_;
  Dice dice_;
  Shapes shapes_;
};

}  // namespace clipcount::analysis
