#include "studies/rounding/error_measure.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace clipcount::analysis {
namespace {

template <class Num>
using Xy = std::array<Num, 2>;

// It is empty if a low bound is above the high one.
template <class Num>
struct Box {
  Xy<Num> low, high;

  [[nodiscard]] Box grown(const Num& d) const { return {{low[0] - d, low[1] - d}, {high[0] + d, high[1] + d}}; }
  [[nodiscard]] Box within(const Box& other) const {
    return {{std::max(low[0], other.low[0]), std::max(low[1], other.low[1])},
            {std::min(high[0], other.high[0]), std::min(high[1], other.high[1])}};
  }
};

template <class Num>
Box<Num> box_around(const Xy<Num>& point, const Num& d) {
  return Box<Num>{point, point}.grown(d);
}

// The points start + t step: for t from 0 to 1, or for every t if it is a line.
template <class Num>
struct Stroke {
  Stroke(const std::array<double, 8>& ends, bool is_line)
      : start{Num(ends[0]), Num(ends[1])}, step{Num(ends[2]) - start[0], Num(ends[3]) - start[1]}, is_line(is_line) {}

  [[nodiscard]] Xy<Num> at(const Num& t) const { return {start[0] + (t * step[0]), start[1] + (t * step[1])}; }

  // The first and the last t in the box.
  [[nodiscard]] std::optional<std::array<Num, 2>> part_in(const Box<Num>& box) const {
    std::array<Num, 2> range{Num(0), Num(1)};
    bool is_bounded = !is_line;
    for (const std::size_t axis : {0U, 1U}) {
      const Num to_low = box.low[axis] - start[axis], to_high = box.high[axis] - start[axis];
      if (step[axis] == 0) {
        if (to_low > 0 || to_high < 0) return std::nullopt;
        continue;
      }
      const bool rises = step[axis] > 0;
      const Num enters = (rises ? to_low : to_high) / step[axis], leaves = (rises ? to_high : to_low) / step[axis];
      if (!is_bounded || enters > range[0]) range[0] = enters;
      if (!is_bounded || leaves < range[1]) range[1] = leaves;
      is_bounded = true;
    }
    return range[0] <= range[1] ? std::optional(range) : std::nullopt;
  }

  Xy<Num> start, step;
  bool is_line;
};

// Segments and boxes are convex, so only the ends need looking at.
template <class Num>
bool is_within(const Num& d, Problem problem, const MachineInput& input, const MachineRun& run) {
  const Stroke<Num> given(input.ends, problem == Problem::line);
  const auto& [xmin, ymin, xmax, ymax] = input.bounds;
  const Box<Num> window{{Num(xmin), Num(ymin)}, {Num(xmax), Num(ymax)}};
  const auto surely_visible = given.part_in(window.grown(-d));
  if (run.end == RunEnd::miss) return !surely_visible;

  for (const std::size_t x : {0U, 2U}) {
    const Xy<Num> end{Num(run.ends[x]), Num(run.ends[x + 1])};
    if (!given.part_in(window.grown(d).within(box_around(end, d)))) return false;
  }
  const Stroke<Num> result(run.ends, false);
  return !surely_visible || std::ranges::all_of(*surely_visible, [&](const Num& t) {
    return result.part_in(box_around(given.at(t), d)).has_value();
  });
}

// With room for the quotient of any two doubles, and for digits beyond theirs.
using Wide = long double;
constexpr bool is_wide_enough =
    std::numeric_limits<Wide>::digits >= 64 && std::numeric_limits<Wide>::max_exponent > 4096;

}  // namespace

double largest_coordinate(const MachineInput& input) {
  double largest = 0;
  for (std::size_t i = 0; i < 4; ++i) largest = std::max({largest, std::abs(input.ends[i]), std::abs(input.bounds[i])});
  return largest;
}

bool ErrorMeasure::is_at_most(double ulps, const MachineInput& input, const MachineRun& run) const {
  const double largest = largest_coordinate(input), ulp = ulp_of(largest, type_);
  if constexpr (is_wide_enough) {
    // Each rounding in is_within acts as a shift of one side of a box. Together they shift it by less than the margin.
    const Wide d = (Wide(ulps) * ulp) + slack_;
    const Wide margin = 32 * std::numeric_limits<Wide>::epsilon() * (largest + d);
    if (d > margin && is_within(d - margin, problem_, input, run)) return true;
    if (!is_within(d + margin, problem_, input, run)) return false;
  }
  return is_within((Rational(ulps) * Rational(ulp)) + Rational(slack_), problem_, input, run);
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

bool ErrorMeasure::is_gross(const MachineInput& input, const MachineRun& run) const {
  const auto& [xmin, ymin, xmax, ymax] = input.bounds;
  const double hundredth = std::min((xmax / 100) - (xmin / 100), (ymax / 100) - (ymin / 100));
  return !is_at_most(hundredth / ulp_of(largest_coordinate(input), type_), input, run);
}

}  // namespace clipcount::analysis
