#include "studies/rounding/input_source.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "studies/rounding/error_measure.hpp"

namespace clipcount::analysis {
namespace {

template <class Float>
constexpr std::array<double, 5> limits_of() {
  using Limits = std::numeric_limits<Float>;
  return {Limits::quiet_NaN(), Limits::infinity(), Limits::max(), Limits::min(), Limits::denorm_min()};
}

}  // namespace

MachineInput swapped_ends(MachineInput input) {
  for (std::size_t axis = 0, axes = ends_of(input).size() / 2; axis < axes; ++axis)
    std::swap(input.ends[axis], input.ends[axes + axis]);
  return input;
}

bool is_extreme(const MachineInput& input, NumberType type) {
  const double most = type == NumberType::float32 ? 1e12 : 1e100, least = 1 / most;
  const auto is_ordinary = [&](double x) { return x == 0 || (std::abs(x) >= least && std::abs(x) <= most); };
  return !std::ranges::all_of(ends_of(input), is_ordinary) || !std::ranges::all_of(input.bounds, is_ordinary);
}

InputSource::InputSource(Problem problem, NumberType type, const std::vector<Input<Rational>>& path_witnesses,
                         unsigned seed)
    : problem_(problem),
      type_(type),
      dice_(seed),
      shapes_(is_planar(problem) ? Shapes(PlaneInputs(type, path_witnesses, dice_))
                                 : Shapes(VolumeInputs(problem, type, path_witnesses, dice_))) {}

MachineInput InputSource::next(double range) {
  MachineInput input = std::visit([&](auto& shapes) { return shapes.next(range); }, shapes_);
  input.problem = problem_;
  change_each(input, [&](double x) { return is_integer(type_) ? std::round(x) + 0.0 : nearest_in(type_, x); });
  if (!dice_.one_in(3)) nudge(input);
  if (is_integer(type_)) change_each(input, [&](double x) { return std::isnan(x) ? 0 : std::clamp(x, -range, range); });
  return input;
}

// By a few ulps of the coordinate itself or of the window. Those of 0 would be extreme.
void InputSource::nudge(MachineInput& input) {
  for (std::size_t i = 0; i < ends_of(input).size(); ++i) {
    if (dice_.one_in(2)) continue;
    double& x = input.ends[i];
    const double window = is_planar(problem_)
                              ? std::max(std::abs(input.bounds[i % 2]), std::abs(input.bounds[(i % 2) + 2]))
                              : largest_coordinate(input);
    const double ulp = ulp_of(x == 0 || dice_.one_in(4) ? window : x, type_);
    const int steps = dice_.one_in(2) ? 1 : dice_.whole(2, 4);
    x += (dice_.one_in(2) ? steps : -steps) * ulp;
    if (!is_integer(type_)) x = nearest_in(type_, x);
  }
}

MachineInput InputSource::next_extreme() {
  const bool is_float = type_ == NumberType::float32;
  MachineInput input = next(1);
  if (dice_.one_in(2)) {
    for (int changed = dice_.whole(1, 4); changed > 0; --changed) {
      const double limit =
          (is_float ? limits_of<float>() : limits_of<double>())[static_cast<std::size_t>(dice_.whole(0, 4))];
      double& end = input.ends[static_cast<std::size_t>(dice_.whole(1, static_cast<int>(ends_of(input).size())) - 1)];
      end = dice_.one_in(2) ? limit : -limit;
    }
    return input;
  }
  // The whole input is scaled: to the very limit, or to where products of two numbers reach it.
  const int top = is_float ? 127 : 1023, near = dice_.one_in(2) ? top : (top / 2) + 8;
  const int exponent = dice_.one_in(2) ? near - dice_.whole(0, 8) : -near - dice_.whole(0, 12);
  const int shift = exponent - std::clamp(std::ilogb(largest_coordinate(input)), -top, top);
  change_each(input, [&](double x) { return nearest_in(type_, std::ldexp(x, shift)); });
  return input;
}

}  // namespace clipcount::analysis
