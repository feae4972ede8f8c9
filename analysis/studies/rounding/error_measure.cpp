#include "studies/rounding/error_measure.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "problems/exact_clip.hpp"

namespace clipcount::analysis {
namespace {

// The values of t that are left, as a line is narrowed by one linear condition after another.
template <class Num>
struct Span {
  Num first = 0, last = 1;
  bool has_first = true, has_last = true;
  bool is_ruled_out = false;

  // To where room + t gain >= 0.
  void narrow(const Num& room, const Num& gain) {
    if (gain == 0) {
      is_ruled_out = is_ruled_out || room < 0;
    } else if (gain > 0) {
      if (!std::exchange(has_first, true) || room + (first * gain) < 0) first = -room / gain;
    } else if (!std::exchange(has_last, true) || room + (last * gain) < 0) {
      last = -room / gain;
    }
  }

  [[nodiscard]] bool is_empty() const { return is_ruled_out || last < first; }
};

template <class Num>
using Coordinates = std::array<Num, most_axes>;

// The points start + t step.
template <class Num>
struct ParametricLine {
  ParametricLine(const MachineNumbers& ends, std::size_t dimension) : axes(dimension) {
    for (std::size_t axis = 0; axis < axes; ++axis) {
      start[axis] = Num(ends[axis]);
      end[axis] = Num(ends[axes + axis]);
      step[axis] = end[axis] - start[axis];
    }
  }

  [[nodiscard]] Coordinates<Num> at(const Num& t) const {
    Coordinates<Num> point;
    for (std::size_t axis = 0; axis < axes; ++axis) point[axis] = start[axis] + (t * step[axis]);
    return point;
  }

  // A clearance is linear, so what it gains along the step is its value for the step, with bounds of 0.
  [[nodiscard]] Span<Num> in_window_grown_by(const Num& d, const ClipProblem& problem, const Num* bounds) const {
    static const std::array<Num, 2 * most_axes> none{};
    Span<Num> span{.has_first = problem.stops_at_p1, .has_last = problem.stops_at_p2};
    for (const ClipProblem::Boundary& boundary : problem.boundaries)
      span.narrow(clearance(boundary, problem, start.data(), bounds) + d,
                  clearance(boundary, problem, step.data(), none.data()));
    return span;
  }

  [[nodiscard]] bool comes_within(const Num& d, const Coordinates<Num>& point, Span<Num> span) const {
    for (std::size_t axis = 0; axis < axes; ++axis) {
      span.narrow(start[axis] - point[axis] + d, step[axis]);
      span.narrow(point[axis] - start[axis] + d, -step[axis]);
    }
    return !span.is_empty();
  }

  std::size_t axes;
  Coordinates<Num> start, end, step;
};

// Segments and windows are convex, so only the ends need looking at.
template <class Num>
bool is_within(const Num& d, const MachineInput& input, const MachineRun& run) {
  const ClipProblem& problem = *input.problem;
  std::array<Num, 2 * most_axes> bounds;
  for (std::size_t i = 0; i < problem.bound_count(); ++i) bounds[i] = Num(input.bounds[i]);
  const ParametricLine<Num> given(input.ends, problem.dimension());
  const Span<Num> surely_visible = given.in_window_grown_by(-d, problem, bounds.data());
  if (run.end == RunEnd::miss) return surely_visible.is_empty();

  const ParametricLine<Num> result(run.ends, problem.dimension());
  const Span<Num> nearly_visible = given.in_window_grown_by(d, problem, bounds.data());
  if (!given.comes_within(d, result.start, nearly_visible) || !given.comes_within(d, result.end, nearly_visible))
    return false;
  return surely_visible.is_empty() || (result.comes_within(d, given.at(surely_visible.first), {}) &&
                                       result.comes_within(d, given.at(surely_visible.last), {}));
}

// With room for the quotient of any two doubles, and for digits beyond theirs.
using Wide = long double;
static_assert(std::numeric_limits<Wide>::digits >= 64 && std::numeric_limits<Wide>::max_exponent > 4096);

double largest_size(std::span<const MachineNumber> numbers) {
  double largest = 0;
  for (const MachineNumber number : numbers) largest = std::max(largest, std::abs(static_cast<double>(number)));
  return largest;
}

}  // namespace

double largest_coordinate(const MachineInput& input) {
  return std::max(largest_size(ends_of(input)), largest_size(bounds_of(input)));
}

MachineInput with_nearer_end_first(const MachineInput& input) {
  const std::span<const MachineNumber> ends = ends_of(input);
  const bool is_p1_nearer = largest_size(ends.first(ends.size() / 2)) <= largest_size(ends.last(ends.size() / 2));
  return is_p1_nearer ? input : swapped_ends(input);
}

double nearer_scale(const MachineInput& input) {
  const std::span<const MachineNumber> ends = ends_of(input);
  const double nearer = std::min(largest_size(ends.first(ends.size() / 2)), largest_size(ends.last(ends.size() / 2)));
  return std::max(nearer, largest_size(bounds_of(input)));
}

bool ErrorMeasure::is_at_most(double ulps, const MachineInput& input, const MachineRun& run) const {
  return is_at_most(ulps, input, run, largest_coordinate(input));
}

bool ErrorMeasure::is_at_most(double ulps, const MachineInput& input, const MachineRun& run, double scale) const {
  // Each rounding in is_within acts as a shift of one boundary. Together they shift it by less than the margin.
  // It measures from P1, and only to points in the window, so for a box the size of P2 does not matter.
  const MachineInput outwards = with_nearer_end_first(input);
  const double reach = input.problem->is_box() ? nearer_scale(input) : largest_coordinate(input);
  const Wide d = length_of(ulps, scale), margin = 128 * std::numeric_limits<Wide>::epsilon() * (reach + d);
  if (d > margin && is_within(d - margin, outwards, run)) return true;
  if (!is_within(d + margin, outwards, run)) return false;
  return is_within((Rational(ulps) * Rational(ulp_of(scale, type_))) + Rational(slack_), input, run);
}

double ErrorMeasure::of(const MachineInput& input, const MachineRun& run) const {
  constexpr double most = 1e300;
  double too_little = -1, enough = 1;
  while (!is_at_most(enough, input, run)) {
    if (enough == most) return most;
    too_little = std::exchange(enough, std::min(16 * enough, most));
  }
  for (;;) {
    const double middle = std::floor((too_little + enough) / 2);
    if (middle <= too_little || middle >= enough) return enough;
    (is_at_most(middle, input, run) ? enough : too_little) = middle;
  }
}

double visible_length(const MachineInput& input) {
  const std::span<const MachineNumber> bounds = bounds_of(input);
  double hundredth = bounds.empty() ? largest_coordinate(input) / 100 : HUGE_VAL;
  for (std::size_t low = 0; low < bounds.size() / 2; ++low) {
    hundredth = std::min(hundredth, (static_cast<double>(bounds[low + (bounds.size() / 2)]) / 100) -
                                        (static_cast<double>(bounds[low]) / 100));
  }
  return hundredth;
}

bool ErrorMeasure::is_gross(const MachineInput& input, const MachineRun& run) const {
  const double length = visible_length(input);
  return !is_at_most(length / ulp_of(length, type_), input, run, length);
}

}  // namespace clipcount::analysis
