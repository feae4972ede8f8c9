#include "studies/rounding/input_source.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "cases/cases.hpp"
#include "studies/rounding/error_measure.hpp"

namespace clipcount::analysis {
namespace {

double ten_to(int exponent) { return exponent == 0 ? 1 : 10 * ten_to(exponent - 1); }

std::array<double, 4> nearest_doubles(const Rationals& four) {
  return {four[0].nearest_double(), four[1].nearest_double(), four[2].nearest_double(), four[3].nearest_double()};
}

// A constant, built on first use.
const std::vector<std::array<double, 4>>& case_witnesses() {
  static const std::vector<std::array<double, 4>> witnesses = [] {
    std::vector<std::array<double, 4>> all;
    for (const Case& item : all_cases()) all.push_back(nearest_doubles(item.witness));
    return all;
  }();
  return witnesses;
}

template <class Change>
void change_each(MachineInput& input, Change change) {
  for (std::size_t i = 0; i < 4; ++i) {
    input.ends[i] = change(input.ends[i]);
    input.bounds[i] = change(input.bounds[i]);
  }
}

template <class Float>
constexpr std::array<double, 5> limits_of() {
  using Limits = std::numeric_limits<Float>;
  return {Limits::quiet_NaN(), Limits::infinity(), Limits::max(), Limits::min(), Limits::denorm_min()};
}

}  // namespace

MachineInput swapped_ends(MachineInput input) {
  std::swap(input.ends[0], input.ends[2]);
  std::swap(input.ends[1], input.ends[3]);
  return input;
}

bool is_extreme(const MachineInput& input, NumberType type) {
  const double most = type == NumberType::float32 ? 1e12 : 1e100, least = 1 / most;
  const auto is_ordinary = [&](double x) { return x == 0 || (std::abs(x) >= least && std::abs(x) <= most); };
  return !std::all_of(input.ends.begin(), input.ends.begin() + 4, is_ordinary) ||
         !std::ranges::all_of(input.bounds, is_ordinary);
}

InputSource::InputSource(NumberType type, const std::vector<Input<Rational>>& path_witnesses, unsigned seed)
    : type_(type), random_(seed) {
  for (const auto& [ends, bounds] : path_witnesses) {
    paths_.push_back({machine_input(nearest_doubles(ends), nearest_doubles(bounds)),
                      nearest_doubles(in_window_units(ends, bounds))});
  }
}

MachineInput InputSource::next(double range) {
  MachineInput input = unrounded(range);
  change_each(input, [&](double x) { return is_integer(type_) ? std::round(x) + 0.0 : nearest_in(type_, x); });
  if (!one_in(3)) nudge(input);
  if (is_integer(type_)) change_each(input, [&](double x) { return std::isnan(x) ? 0 : std::clamp(x, -range, range); });
  return input;
}

MachineInput InputSource::unrounded(double range) {
  const std::size_t round = drawn_ / 8, turn = drawn_ % 8;
  ++drawn_;
  const Axes axes = awkward_window(range);
  if (turn < 2) return carried(case_witnesses()[((2 * round) + turn) % case_witnesses().size()], axes);
  if (turn == 2 && !paths_.empty()) {
    // A path may need its own window, as where it tests a length against an epsilon.
    const PathWitness& path = paths_[round % paths_.size()];
    return round / paths_.size() % 4 == 0 ? path.input : carried(path.places, axes);
  }
  if (turn < 5) return on_grid(axes);
  if (turn == 5) return through_corner_on_grid(axes);
  if (turn == 6) return carried(through_window(0), axes);
  return is_integer(type_) && !one_in(4) ? at_the_limits(range) : carried(through_window(6), axes);
}

InputSource::Axes InputSource::awkward_window(double range) {
  const int style = whole(0, 9);
  const double reach = one_in(2) ? range : std::min(range, std::ldexp(2, whole(0, std::ilogb(range))));
  const Axis x = is_integer(type_) ? integer_axis(reach) : decimal_axis(style);
  if (one_in(8)) return {x, x};
  return {x, is_integer(type_) ? integer_axis(reach) : decimal_axis(style)};
}

InputSource::Axis InputSource::decimal_axis(int style) {
  const auto from = [&](double low, int widest, double denominator) {
    return Axis{low, low + whole(1, widest), denominator};
  };
  switch (style) {
    case 0: return {-1, 1, 1};
    case 1: return from(0, 4095, 1);  // pixels
    case 2: return from(whole(-999, 999), 999, 1000);
    case 3: return from(whole(-999, 999), 99, 100);
    case 4: {  // far from the origin
      const double offset = ten_to(whole(2, type_ == NumberType::float32 ? 3 : 6));
      return from(offset * whole(-9, 9), 99, 10);
    }
    case 5: {  // every digit in use, and perhaps thin
      const double low = between(-4, 4), width = between(1, 2);
      return {low, low + std::ldexp(width, whole(-6, 3)), 1};
    }
    default: return from(one_in(4) ? 0 : whole(-9, 9), 12, 10);
  }
}

InputSource::Axis InputSource::integer_axis(double range) {
  const double low = one_in(4) ? 0 : std::round(between(-range, range - 1) / whole(1, 4));
  const double widest = std::max(1.0, (range - low) / whole(1, 4));
  return {low, low + std::round(between(1, widest)), 1};
}

MachineInput InputSource::carried(const Places& places, const Axes& axes) {
  const auto& [x, y] = axes;
  return {{x.at(places[0]), y.at(places[1]), x.at(places[2]), y.at(places[3])}, {x.at(-1), y.at(-1), x.at(1), y.at(1)}};
}

// Coordinates often equal a bound, or each other.
MachineInput InputSource::on_grid(const Axes& axes) {
  MachineInput input = carried({}, axes);
  for (std::size_t i = 0; i < 4; ++i) {
    const auto& [low, high, denominator] = axes[i % 2];
    const int choice = whole(0, 7);
    if (choice < 2) {
      input.ends[i] = (choice == 0 ? low : high) / denominator;
    } else if (choice == 2 && i >= 2) {
      input.ends[i] = input.ends[i - 2];
    } else {
      const double reach = (high - low) + 2;
      input.ends[i] = std::round(between(low - reach, high + reach)) / denominator;
    }
  }
  return input;
}

// In decimals the line meets the corner exactly, and often ends there. Rounded, it passes on one side or the other.
MachineInput InputSource::through_corner_on_grid(const Axes& axes) {
  MachineInput input = carried({}, axes);
  const int longest_step = one_in(2) ? 1 : 12;
  const std::array<int, 2> steps_to_end{whole(1, 24), one_in(3) ? 0 : -whole(1, 24)};
  for (const std::size_t axis : {0U, 1U}) {
    const auto& [low, high, denominator] = axes[axis];
    const double corner = one_in(2) ? low : high, size = whole(1, longest_step), step = one_in(2) ? size : -size;
    for (const std::size_t end : {0U, 1U})
      input.ends[(2 * end) + axis] = (corner + (steps_to_end[end] * step)) / denominator;
  }
  return input;
}

// Through a corner, a point of an edge or a point nearby. Each end is up to 10^most_digits half-windows from there.
InputSource::Places InputSource::through_window(int most_digits) {
  std::array<double, 2> through{}, step{};
  for (const std::size_t axis : {0U, 1U}) {
    through[axis] = one_in(3) ? between(-1.5, 1.5) : (2 * whole(0, 1)) - 1;
    step[axis] = one_in(2) ? between(-2, 2) : whole(-20, 20) / 10.0;
  }
  if (one_in(4)) {  // nearly along an axis
    double& across = step[static_cast<std::size_t>(whole(0, 1))];
    across = std::ldexp(across, -whole(1, type_ == NumberType::float64 ? 52 : 23));
  }
  Places places{};
  for (const std::size_t x : {0U, 2U}) {
    const double tenths = whole(x == 0 ? -10 : -2, x == 0 ? 2 : 10) / 10.0;
    const double t = tenths * ten_to(whole(0, most_digits));
    places[x] = through[0] + (t * step[0]);
    places[x + 1] = through[1] + (t * step[1]);
  }
  return places;
}

// Differences and their products are largest when coordinates are at the ends of the range.
MachineInput InputSource::at_the_limits(double range) {
  MachineInput input;
  change_each(input, [&](double /*zero*/) {
    const double size = one_in(4) ? between(0, range) : range - whole(0, 1);
    return one_in(2) ? size : -size;
  });
  for (const std::size_t axis : {0U, 1U}) {
    if (input.bounds[axis] > input.bounds[axis + 2]) std::swap(input.bounds[axis], input.bounds[axis + 2]);
  }
  return input;
}

// By a few ulps of the coordinate itself or of the window. Those of 0 would be extreme.
void InputSource::nudge(MachineInput& input) {
  for (std::size_t i = 0; i < 4; ++i) {
    if (one_in(2)) continue;
    double& x = input.ends[i];
    const double window = std::max(std::abs(input.bounds[i % 2]), std::abs(input.bounds[(i % 2) + 2]));
    const double ulp = ulp_of(x == 0 || one_in(4) ? window : x, type_);
    const int steps = one_in(2) ? 1 : whole(2, 4);
    x += (one_in(2) ? steps : -steps) * ulp;
    if (!is_integer(type_)) x = nearest_in(type_, x);
  }
}

MachineInput InputSource::next_extreme() {
  const bool is_float = type_ == NumberType::float32;
  MachineInput input = next(1);
  if (one_in(2)) {
    for (int changed = whole(1, 4); changed > 0; --changed) {
      const double limit = (is_float ? limits_of<float>() : limits_of<double>())[static_cast<std::size_t>(whole(0, 4))];
      double& end = input.ends[static_cast<std::size_t>(whole(0, 3))];
      end = one_in(2) ? limit : -limit;
    }
    return input;
  }
  // The whole input is scaled: to the very limit, or to where products of two numbers reach it.
  const int top = is_float ? 127 : 1023, near = one_in(2) ? top : (top / 2) + 8;
  const int exponent = one_in(2) ? near - whole(0, 8) : -near - whole(0, 12);
  const int shift = exponent - std::clamp(std::ilogb(largest_coordinate(input)), -top, top);
  change_each(input, [&](double x) { return nearest_in(type_, std::ldexp(x, shift)); });
  return input;
}

}  // namespace clipcount::analysis
