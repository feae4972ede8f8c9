// Segments and windows that are degenerate in decimals, and so nearly degenerate once they are rounded.
#pragma once

#include "studies/rounding/machine_conditions.hpp"

namespace clipcount::analysis {

class PlaneInputs {
 public:
  PlaneInputs(NumberType type, const std::vector<Input<Rational>>& path_witnesses, const MachineConditions& conditions,
              Dice& dice);

  // Each window meets the conditions, if it can.
  // Every 16,000 hold each case's witness. For an integer type, most coordinates are within `range`.
  MachineInput next(double range);

 private:
  // A window's extent, as numerators over a power of ten, so that points on a decimal grid round as if typed.
  struct Axis {
    double low, high, denominator;

    // -1 and 1 give the two bounds.
    [[nodiscard]] double at(double place) const { return (low + ((place + 1) / 2 * (high - low))) / denominator; }
  };
  using Axes = std::array<Axis, 2>;
  using Places = std::array<double, 4>;  // x1, y1, x2, y2 for the window -1,-1,1,1

  struct PathWitness {
    MachineInput input;
    Places places;
  };

  [[nodiscard]] bool has_many_digits() const { return type_.digits > 32; }
  Axes awkward_window(double range);
  Axes screen_or_tile();
  Axes wide_window_near_origin();
  Axes fitted(const Axes& axes);
  Axis decimal_axis(int style);
  Axis integer_axis(double range);
  static MachineInput carried(const Places& places, const Axes& axes);
  MachineInput on_grid(const Axes& axes);
  MachineInput through_corner_on_grid(const Axes& axes);
  MachineInput through_corner_near_origin(const Axes& axes);
  Places through_window(int most_digits_at_p1, int most_digits_at_p2);

  NumberType type_;
  const MachineConditions& conditions_;
  Dice& dice_;
  std::vector<PathWitness> paths_;
  std::size_t drawn_ = 0;
};

}  // namespace clipcount::analysis
