#include "studies/rounding/error_measure.hpp"

#include <algorithm>
#include <clipcount/core/detail/flat_call.hpp>
#include <cmath>
#include <limits>
#include <utility>

namespace clipcount::analysis {
namespace {

// The values of t that are left, as a stroke is narrowed by one linear condition after another.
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

// The points start + t step.
template <class Num, Problem Kind>
struct Stroke {
  static constexpr std::size_t dimension = detail::coordinate_count(Kind) / 2;
  using Point = std::array<Num, dimension>;

  static Point end_of(const std::array<double, 8>& ends, std::size_t end) {
    Point point;
    for (std::size_t axis = 0; axis < dimension; ++axis) point[axis] = Num(ends[(end * dimension) + axis]);
    return point;
  }

  explicit Stroke(const std::array<double, 8>& ends) : start(end_of(ends, 0)), step(end_of(ends, 1)) {
    for (std::size_t axis = 0; axis < dimension; ++axis) step[axis] -= start[axis];
  }

  [[nodiscard]] Point at(const Num& t) const {
    Point point = start;
    for (std::size_t axis = 0; axis < dimension; ++axis) point[axis] += t * step[axis];
    return point;
  }

  [[nodiscard]] Span<Num> in_window_grown_by(const Num& d, const std::array<Num, 4>& bounds) const {
    const std::array<Num, 4> none{};
    std::array<Num, boundary_letters.size()> gains{};
    std::size_t found = 0, used = 0;
    for_each_clearance(Kind, step.data(), none.data(), [&](const Num& gain) { gains[found++] = gain; });
    Span<Num> span{.has_first = Kind != Problem::line, .has_last = Kind != Problem::line};
    for_each_clearance(Kind, start.data(), bounds.data(),
                       [&](const Num& room) { span.narrow(room + d, gains[used++]); });
    return span;
  }

  [[nodiscard]] bool comes_within(const Num& d, const Point& point, Span<Num> span) const {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      span.narrow(start[axis] - point[axis] + d, step[axis]);
      span.narrow(point[axis] - start[axis] + d, -step[axis]);
    }
    return !span.is_empty();
  }

  Point start, step;
};

// Segments and windows are convex, so only the ends need looking at.
template <Problem Kind, class Num>
bool is_within_for(const Num& d, const MachineInput& input, const MachineRun& run) {
  const Stroke<Num, Kind> given(input.ends), result(run.ends);
  const std::array bounds{Num(input.bounds[0]), Num(input.bounds[1]), Num(input.bounds[2]), Num(input.bounds[3])};
  const Span<Num> surely_visible = given.in_window_grown_by(-d, bounds);
  if (run.end == RunEnd::miss) return surely_visible.is_empty();

  const Span<Num> nearly_visible = given.in_window_grown_by(d, bounds);
  if (!given.comes_within(d, result.start, nearly_visible) ||
      !given.comes_within(d, result.end_of(run.ends, 1), nearly_visible))
    return false;
  return surely_visible.is_empty() || (result.comes_within(d, given.at(surely_visible.first), {}) &&
                                       result.comes_within(d, given.at(surely_visible.last), {}));
}

template <class Num>
bool is_within(const Num& d, const MachineInput& input, const MachineRun& run) {
  switch (input.problem) {
    case Problem::segment: return is_within_for<Problem::segment>(d, input, run);
    case Problem::line: return is_within_for<Problem::line>(d, input, run);
    case Problem::pyramid: return is_within_for<Problem::pyramid>(d, input, run);
    case Problem::frustum: return is_within_for<Problem::frustum>(d, input, run);
    default: return is_within_for<Problem::homogeneous>(d, input, run);
  }
}

// With room for the quotient of any two doubles, and for digits beyond theirs.
using Wide = long double;
constexpr bool is_wide_enough =
    std::numeric_limits<Wide>::digits >= 64 && std::numeric_limits<Wide>::max_exponent > 4096;

double largest_size(std::span<const double> numbers) {
  double largest = 0;
  for (const double number : numbers) largest = std::max(largest, std::abs(number));
  return largest;
}

}  // namespace

double largest_coordinate(const MachineInput& input) {
  return std::max(largest_size(input.ends), largest_size(input.bounds));
}

MachineInput with_nearer_end_first(const MachineInput& input) {
  const std::span<const double> ends = ends_of(input);
  const bool is_p1_nearer = largest_size(ends.first(ends.size() / 2)) <= largest_size(ends.last(ends.size() / 2));
  return is_p1_nearer ? input : swapped_ends(input);
}

double nearer_scale(const MachineInput& input) {
  const std::span<const double> ends = ends_of(input);
  const double nearer = std::min(largest_size(ends.first(ends.size() / 2)), largest_size(ends.last(ends.size() / 2)));
  return std::max(nearer, largest_size(input.bounds));
}

bool ErrorMeasure::is_at_most(double ulps, const MachineInput& input, const MachineRun& run) const {
  return is_at_most(ulps, input, run, largest_coordinate(input));
}

bool ErrorMeasure::is_at_most(double ulps, const MachineInput& input, const MachineRun& run, double scale) const {
  if constexpr (is_wide_enough) {
    // Each rounding in is_within acts as a shift of one boundary. Together they shift it by less than the margin.
    // It measures from P1, and only to points in the window, so in the plane the size of P2 does not matter.
    const MachineInput outwards = with_nearer_end_first(input);
    const double reach = is_planar(input.problem) ? nearer_scale(input) : largest_coordinate(input);
    const Wide d = length_of(ulps, scale), margin = 128 * std::numeric_limits<Wide>::epsilon() * (reach + d);
    if (d > margin && is_within(d - margin, outwards, run)) return true;
    if (!is_within(d + margin, outwards, run)) return false;
  }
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
  const std::span<const double> bounds = bounds_of(input);
  double hundredth = bounds.empty() ? largest_coordinate(input) / 100 : HUGE_VAL;
  for (std::size_t low = 0; low < bounds.size() / 2; ++low) {
    hundredth = std::min(hundredth, (bounds[low + (bounds.size() / 2)] / 100) - (bounds[low] / 100));
  }
  return hundredth;
}

bool ErrorMeasure::is_gross(const MachineInput& input, const MachineRun& run) const {
  const double length = visible_length(input);
  return !is_at_most(length / ulp_of(length, type_), input, run, length);
}

}  // namespace clipcount::analysis
