// Inputs on which rounding is likely to matter. A seed gives the same ones on every machine.
#pragma once

#include <random>

#include "base/machine_numbers.hpp"

namespace clipcount::analysis {

// The same segment and window, with the ends swapped.
MachineInput swapped_ends(MachineInput input);

// With NaN, an infinity, or a number so large or so small that a few products overflow or underflow.
bool is_extreme(const MachineInput& input, NumberType type);

// Makes inputs in the plane. A few have an empty window, or no line through their ends.
class InputSource {
 public:
  // `range` bounds the coordinates of an integer type.
  InputSource(NumberType type, const std::vector<Input<Rational>>& path_witnesses, unsigned seed);

  // Every 16,000 hold each case's witness. Integer coordinates are at most `range` in size.
  MachineInput next(double range);

  // For double and float.
  MachineInput next_extreme();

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

  MachineInput unrounded(double range);
  Axes awkward_window(double range);
  Axis decimal_axis(int style);
  Axis integer_axis(double range);
  static MachineInput carried(const Places& places, const Axes& axes);
  MachineInput on_grid(const Axes& axes);
  MachineInput through_corner_on_grid(const Axes& axes);
  Places through_window(int most_digits);
  MachineInput at_the_limits(double range);
  void nudge(MachineInput& input);

  // The standard library's distributions differ from one library to the next.
  int whole(int least, int most) {
    return least + static_cast<int>(random_() % static_cast<unsigned>(most - least + 1));
  }
  bool one_in(int times) { return whole(1, times) == 1; }
  double between(double low, double high) {
    return low + ((high - low) * static_cast<double>(random_() >> 11) * 0x1p-53);
  }

  NumberType type_;
  std::mt19937_64 random_;
  std::vector<PathWitness> paths_;
  std::size_t drawn_ = 0;
};

}  // namespace clipcount::analysis
