#include "problems/machine/moves.hpp"

#include <cmath>

#include "problems/convex/aimed_inputs.hpp"
#include "problems/machine/error_measure.hpp"
#include "problems/polygon/aimed_polygons.hpp"

namespace clipcount::analysis {
namespace {

using GridPoint = std::array<double, most_axes>;

// Each coordinate is on one of its two boundaries half of the time.
GridPoint point_near_boundary(const MachineInput& input, int reach, Dice& dice) {
  const UprightRegion& region = upright_region_of(*input.problem);
  GridPoint point{};
  std::array<double, 2 * most_axes> bounds{};
  std::ranges::transform(bounds_of(input), bounds.begin(), &MachineNumber::nearest);
  const auto choose = [&](std::size_t axis) -> double {
    if (region.boundary_on(axis, true) == nullptr) return dice.whole(-reach / 3, reach);
    if (region.is_box() && dice.one_in(3))
      return std::round(dice.between(bounds[axis], bounds[axis + region.axes.size()]));
    if (dice.one_in(2)) return dice.whole(-reach, reach);
    return region.value_of(region.boundary_on(axis, dice.one_in(2))->limit, point.data(), bounds.data());
  };
  const std::size_t last = region.axes.size() - 1;
  point[last] = choose(last);  // the others' limits may depend on it
  for (std::size_t axis = 0; axis < last; ++axis) point[axis] = choose(axis);
  return point;
}

// A new convex window, which reaches from -range to range on each axis.
void stretch_window_to(double range, MachineInput& input, Dice& dice) {
  const std::vector<double> window = lattice_window(input.problem->vertex_count(), 0, dice);
  for (const std::size_t axis : {0U, 1U}) {
    double low = HUGE_VAL, high = -HUGE_VAL;
    for (std::size_t i = axis; i < window.size(); i += 2)
      std::tie(low, high) = std::pair(std::min(low, window[i]), std::max(high, window[i]));
    for (std::size_t i = axis; i < window.size(); i += 2)
      input.bounds[i] = range * ((2 * (window[i] - low) / (high - low)) - 1);
  }
}

std::array<GridPoint, 2> draw_two_points(const MachineInput& input, int reach, Dice& dice) {
  if (input.problem->takes_vertices) {
    std::vector<double> window;
    std::ranges::transform(bounds_of(input), std::back_inserter(window), &MachineNumber::nearest);
    const auto [x1, y1, x2, y2] = ends_aimed_at(window, dice);
    return {GridPoint{x1, y1}, GridPoint{x2, y2}};
  }
  std::array points{point_near_boundary(input, reach, dice), point_near_boundary(input, reach, dice)};
  for (std::size_t axis = 0; input.problem->upright->is_box() && axis < input.problem->dimension(); ++axis) {
    if (dice.one_in(6)) points[1][axis] = points[0][axis];  // parallel to two faces
  }
  return points;
}

}  // namespace

void draw_bounds(MachineInput& input, int reach, Dice& dice) {
  if (input.problem->takes_vertices) {
    std::ranges::copy(lattice_window(input.problem->vertex_count(), reach, dice), input.bounds.begin());
    return;
  }
  const UprightRegion& region = upright_region_of(*input.problem);
  for (std::size_t low = 0, ranges = region.range_count(); low < ranges; ++low) {
    input.bounds[low] = dice.whole(region.is_box() ? -reach / 2 : 1, reach / 2);
    input.bounds[ranges + low] =
        input.bounds[low].nearest() + (region.may_be_flat && dice.one_in(3) ? 0 : dice.whole(1, reach));
  }
}

void draw_ends(MachineInput& input, int reach, std::size_t turn, Dice& dice) {
  if (input.problem->takes_polygon) {
    std::vector<double> bounds;
    std::ranges::transform(bounds_of(input), std::back_inserter(bounds), &MachineNumber::nearest);
    const int far = turn == 3 ? static_cast<int>(ten_to(dice.whole(0, 4))) : 1;
    std::ranges::copy(aimed_polygon(*input.problem, bounds, far * reach, dice), input.ends.begin());
    return;
  }
  const auto [first, second] = draw_two_points(input, reach, dice);
  std::array<double, 2> steps{0, 1};
  if (turn >= 2) {
    for (double& count : steps) count = dice.whole(0, 12);
    steps[0] *= -ten_to(turn == 3 ? dice.whole(0, 5) : 0);
    steps[1] *= ten_to(turn == 3 ? dice.whole(0, 5) : 0);
  }
  for (std::size_t i = 0, axes = input.problem->dimension(); i < 2 * axes; ++i)
    input.ends[i] = first[i % axes] + (steps[i / axes] * (second[i % axes] - first[i % axes]));
}

Rationals tiny_bounds(const ClipProblem& problem, Dice& dice) {
  if (!problem.takes_vertices) return scaled({{}, default_bounds(problem)}, 2).bounds;
  Rationals bounds;
  for (const double bound : lattice_window(problem.vertex_count(), 0, dice)) bounds.emplace_back(bound);
  return bounds;
}

MachineInput at_the_limits(const ClipProblem& problem, double range, Dice& dice) {
  MachineInput input{.problem = &problem};
  change_each(input, [&](double /*zero*/) {
    const double size = dice.one_in(4) ? dice.between(0, range) : range - dice.whole(0, 1);
    return dice.one_in(2) ? size : -size;
  });
  if (problem.takes_vertices) stretch_window_to(range, input, dice);
  for (std::size_t low = 0, axes = problem.region->range_count(); low < axes; ++low) {
    if (input.bounds[low] > input.bounds[low + axes]) std::swap(input.bounds[low], input.bounds[low + axes]);
  }
  return input;
}

std::span<MachineNumber> steps_of(MachineInput& input) {
  const std::size_t axes = input.problem->dimension();
  return {&input.ends[axes], input.problem->subject.gives_step ? axes : 0};
}

double size_of_region_along(std::size_t axis, const MachineInput& input) {
  if (!input.problem->is_a_box()) return largest_coordinate(input);
  return std::max(std::abs(input.bounds[axis].nearest()),
                  std::abs(input.bounds[axis + input.problem->dimension()].nearest()));
}

MachineNumber& number_at(MachineInput& input, std::size_t place) {
  const std::size_t ends = ends_of(input).size();
  return place < ends ? input.ends[place] : input.bounds[place - ends];
}

// In a viewing volume the equals are any of one size, and elsewhere those on one axis.
MachineInput with_number(MachineInput input, std::size_t place, MachineNumber number, bool with_its_equals) {
  const MachineNumber old = std::exchange(number_at(input, place), number);
  const bool is_volume = input.problem->upright != nullptr && !input.problem->is_a_box();
  const std::size_t axes = input.problem->dimension();
  for (std::size_t other = 0; with_its_equals && other < number_count(input); ++other) {
    MachineNumber& another = number_at(input, other);
    if (other == place || (!is_volume && other % axes != place % axes)) continue;
    if (another == old || (is_volume && another == -old))
      another = another == old ? number : MachineNumber(0 - number.exact());
  }
  return input;
}

std::size_t TimedBatch::size() const {
  return problem->takes_polygon ? sizes.size() : ends.size() / problem->coordinate_count();
}

void add_subject(TimedBatch& batch, std::span<const double> subject) {
  batch.ends.insert(batch.ends.end(), subject.begin(), subject.end());
  if (batch.problem->takes_polygon) batch.sizes.push_back(subject.size() / batch.problem->dimension());
}

std::vector<std::span<const double>> subjects_in(const TimedBatch& batch) {
  std::vector<std::span<const double>> subjects;
  for (std::span<const double> rest = batch.ends; !rest.empty(); rest = rest.subspan(subjects.back().size()))
    subjects.push_back(
        rest.first(batch.problem->dimension() * (batch.sizes.empty() ? 2 : batch.sizes[subjects.size()])));
  return subjects;
}

// A viewing volume is symmetric about 0. A point on a boundary goes exactly onto the opposite one.
void mirror(const TimedBatch& batch, std::span<double> ends, std::size_t image) {
  const std::size_t axes = batch.problem->dimension();
  const bool is_box = upright_region_of(*batch.problem).is_box(), gives_step = batch.problem->subject.gives_step;
  for (const std::size_t axis : {0U, 1U}) {
    if ((image & (1U << axis)) == 0) continue;
    const double low = is_box ? batch.bounds[axis] : 0, high = is_box ? batch.bounds[axes + axis] : 0;
    const auto reflected = [&](double place) {
      return place - low <= high - place ? high - (place - low) : low + (high - place);
    };
    ends[axis] = reflected(ends[axis]);
    ends[axes + axis] = gives_step ? -ends[axes + axis] : reflected(ends[axes + axis]);
  }
  if ((image & 4U) != 0 && !gives_step) std::ranges::rotate(ends, ends.begin() + static_cast<std::ptrdiff_t>(axes));
}

// Only a box limits the size of a result. A polygon's checksum is an area, and one without area may be returned or not.
bool passes_agree(const TimedPass& pass, const TimedPass& reference, const TimedBatch& batch) {
  const bool is_polygon = batch.problem->takes_polygon;
  const std::span<const double> limits = batch.problem->is_a_box() ? std::span<const double>(batch.bounds) : batch.ends;
  const double largest = std::abs(std::ranges::max(limits, {}, [](double limit) { return std::abs(limit); }));
  const double rounding = 1e-9 * (is_polygon ? largest * largest : largest) * static_cast<double>(reference.visible);
  return (is_polygon || pass.visible == reference.visible) && std::abs(pass.checksum - reference.checksum) <= rounding;
}

}  // namespace clipcount::analysis
