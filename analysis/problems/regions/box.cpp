// A window in the plane, or a box in space.
#include <fmt/format.h>

#include "problems/regions/upright.hpp"

namespace clipcount::analysis {
namespace {

class BoxRegion final : public UprightRegion {
 public:
  using UprightRegion::UprightRegion;

  // The variables are the points in units of the box, then its low corner and its size. In the plane the sixteen signs
  // then depend on the points' variables alone, and the width and height split off as factors. A box that may be flat
  // gives no unit.
  [[nodiscard]] Variables variables(Algebra& algebra, std::size_t points) const override {
    const std::size_t count = axes.size(), ends = points * count;
    std::vector<Symbolic> corner, size;
    for (std::size_t axis = 0; axis < count; ++axis) corner.push_back(algebra.variable(ends + axis));
    for (std::size_t axis = 0; axis < count; ++axis) size.push_back(algebra.variable(ends + count + axis));
    Strings places;
    for (std::size_t point = 0; point < points; ++point)
      places.push_back(fmt::format("P{} is {}", point + 1, variables_from(point * count, count)));
    Variables all{fmt::format("The window's low corner is {} and its size {}. From that corner,{} {}.",
                              variables_from(ends, count), variables_from(ends + count, count),
                              may_be_flat ? "" : " in units of that size,", listed(places)),
                  {{}, corner}};
    for (std::size_t axis = 0; axis < count; ++axis) all.input.bounds.push_back(corner[axis] + size[axis]);
    for (std::size_t i = 0; i < ends; ++i)
      all.input.ends.push_back(corner[i % count] +
                               ((may_be_flat ? Symbolic(1) : size[i % count]) * algebra.variable(i)));
    require_room(all, size);
    return all;
  }

  // The points have whole numbers. The box is the default one, except that every third is flat at 0 on some axes, if it
  // may be.
  [[nodiscard]] Rationals sample(std::size_t points, std::size_t index, int /*reach*/,
                                 const std::function<int()>& draw) const override {
    const std::size_t count = axes.size(), flat_axes = may_be_flat && index % 3 == 2 ? index / 3 : 0;
    Input<Rational> input{{}, default_bounds};
    for (std::size_t i = 0; i < 2 * count; ++i) input.bounds[i] *= (flat_axes >> (i % count) & 1U) != 0 ? 0 : 1;
    for (std::size_t i = 0; i < points * count; ++i) input.ends.emplace_back(draw());
    return variables_for(input);
  }

  [[nodiscard]] Rationals variables_for(const Input<Rational>& input) const override {
    const std::size_t count = axes.size();
    const auto size = [&](std::size_t axis) { return input.bounds[count + axis] - input.bounds[axis]; };
    Rationals point;
    for (std::size_t i = 0; i < input.ends.size(); ++i)
      point.push_back((input.ends[i] - input.bounds[i % count]) / (may_be_flat ? 1 : size(i % count)));
    for (std::size_t i = 0; i < 2 * count; ++i) point.push_back(i < count ? input.bounds[i] : size(i - count));
    return point;
  }

  // Each corner, and then each point.
  [[nodiscard]] std::vector<std::vector<Symbolic>> possible_origins(const Input<Symbolic>& input) const override {
    const std::size_t count = axes.size(), corners = std::size_t{1} << count;
    std::vector<std::vector<Symbolic>> origins(corners + (input.ends.size() / count));
    for (std::size_t corner = 0; corner < corners; ++corner) {
      for (std::size_t axis = 0; axis < count; ++axis)
        origins[corner].push_back(input.bounds[axis + (count * ((corner >> axis) & 1U))]);
    }
    for (std::size_t i = 0; i < input.ends.size(); ++i) origins[corners + (i / count)].push_back(input.ends[i]);
    return origins;
  }

  [[nodiscard]] Rationals default_space(const Rationals& bounds) const override { return space_around(bounds, 3); }

  // The clearances from two opposite sides add up to the same width at both ends.
  [[nodiscard]] DirectionProblem ties_between_directions() const override {
    DirectionProblem ties{.may_be_flat = may_be_flat, .places_sectors_first = true};
    for (std::size_t axis = 0; axis < axes.size(); ++axis) {
      ties.sums.push_back({2 * axis, (2 * axis) + 1, first_width + axis});
      ties.steps.push_back({.odd = {{equal_pair, 2 * axis}}, .even = {}});
    }
    return ties;
  }

  [[nodiscard]] Symbolic depth_of(const Symbolic* /*point*/) const override { return {}; }

  // The box starts at the origin, and its sides are 1 or 0.
  [[nodiscard]] Rationals point_with(const Directions& found) const override {
    const std::size_t count = axes.size();
    Rationals point(4 * count);
    for (std::size_t axis = 0; axis < count; ++axis) {
      const IntegerVector& width = found.vectors[first_width + axis];
      const ExactPair ends = first_part_of(width, found.vectors[2 * axis], found.vectors[(2 * axis) + 1]);
      point[axis] = ends[0];
      point[count + axis] = ends[1];
      point[(3 * count) + axis] = width[0];
    }
    return point;
  }
};

}  // namespace

std::shared_ptr<const ClipRegion> box_region(const std::string& axes, bool may_be_flat) {
  std::vector<UprightRegion::Range> ranges;
  std::vector<UprightRegion::Limit> limits;
  for (std::size_t axis = 0, count = axes.size(); axis < count; ++axis) {
    ranges.push_back({axes[axis] + std::string("min"), axes[axis] + std::string("max"), -1, 1});
    limits.insert(limits.end(), {{count + axis}, {(2 * count) + axis}});
  }
  return std::make_shared<BoxRegion>(axes, ranges, limits, may_be_flat);
}

}  // namespace clipcount::analysis
