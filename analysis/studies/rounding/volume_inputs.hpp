// Segments or polygons that meet a volume's faces, edges and corners exactly in decimals, and so nearly once they are
// rounded.
#pragma once

#include "studies/rounding/machine_conditions.hpp"

namespace clipcount::analysis {

class VolumeInputs {
 public:
  VolumeInputs(const ClipProblem& problem, NumberType type, const std::vector<Input<Rational>>& path_witnesses,
               const MachineConditions& conditions, Dice& dice);

  // For an integer type, most coordinates are within `range`.
  MachineInput next(double range);

 private:
  MachineInput on_whole_numbers(std::size_t turn);

  const ClipProblem& problem_;
  NumberType type_;
  const MachineConditions& conditions_;
  Dice& dice_;
  std::vector<MachineInput> paths_;
  std::size_t drawn_ = 0;
};

}  // namespace clipcount::analysis
