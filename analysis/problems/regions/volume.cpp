// A viewing volume: the pyramid, the frustum, or a homogeneous one.
#include <fmt/format.h>

#include "problems/regions/upright.hpp"

namespace clipcount::analysis {
namespace {

class ViewingVolume final : public UprightRegion {
 public:
  using UprightRegion::UprightRegion;

  // A point's variables are its clearances from the left and right planes, which add up to twice its depth, and then
  // from the low side of each further axis but the depth. A range adds its low bound and its size.
  [[nodiscard]] Variables variables(Algebra& algebra, std::size_t points) const override {
    const std::size_t count = axes.size(), ends = points * count;
    Variables all{
        fmt::format("P1's clearances from the left and right planes, and then from each further low plane, are {}.",
                    variables_from(0, count))};
    for (std::size_t first = 0; first < ends; first += count) {
      if (first > 0) all.meaning += fmt::format(" P{}'s are {}.", (first / count) + 1, variables_from(first, count));
      std::vector<Symbolic> point(count);
      point.back() = (algebra.variable(first) + algebra.variable(first + 1)) / Symbolic(2);
      for (std::size_t axis = 0; axis + 1 < count; ++axis) {
        const auto limit = value_of<Symbolic>(planes_[2 * axis].limit, point.data(), nullptr);
        point[axis] = algebra.variable(first + (axis == 0 ? 0 : axis + 1)) + limit;
      }
      all.input.ends.insert(all.input.ends.end(), point.begin(), point.end());
    }
    all.meaning += " Any hither and its distance from yon follow.";
    if (range_count() == 0) return all;
    const Symbolic hither = algebra.variable(ends), thickness = algebra.variable(ends + 1);
    all.input.bounds = {hither, hither + thickness};
    require_room(all, {thickness});
    return all;
  }

  [[nodiscard]] Rationals variables_for(const Input<Rational>& input) const override {
    Rationals point;
    for (std::size_t first = 0; first < input.ends.size(); first += axes.size()) {
      for (std::size_t i = 0; i < axes.size(); ++i)
        point.push_back(clearance(planes_[i < 2 ? i : 2 * (i - 1)], &input.ends[first], input.bounds.data()));
    }
    if (range_count() > 0) point.insert(point.end(), {input.bounds[0], input.bounds[1] - input.bounds[0]});
    return point;
  }

  // Hither and yon are drawn even if there are none, so that all volumes in space get the same points.
  [[nodiscard]] Rationals sample(std::size_t points, std::size_t index, int reach,
                                 const std::function<int()>& draw) const override {
    Rationals point;
    for (std::size_t end = 0; end < points; ++end) {
      const int x = draw(), y = draw(), depth = draw() + (index % 2 == 0 ? 0 : reach / 2);
      point.insert(point.end(), {depth + x, depth - x, depth + y});
      for (std::size_t axis = 3; axis < axes.size(); ++axis) point.emplace_back(draw());
    }
    while (point.size() < (3 * points) + 2) point.emplace_back(1 + (std::abs(draw()) / 2));
    point.resize((points * axes.size()) + bound_names.size());
    if (may_be_flat && index % 6 == 5) point.back() = 0;
    return point;
  }

  // A cube about the eye that is three times as wide as yon is far.
  [[nodiscard]] Rationals default_space(const Rationals& bounds) const override {
    Rational furthest = bounds.empty() ? 1 : 0;
    for (const Rational& bound : bounds) furthest = std::max(furthest, abs(bound));
    Rationals cube(axes.size(), furthest * Rational(-3, 2));
    cube.resize(2 * axes.size(), furthest * Rational(3, 2));
    return cube;
  }

  // The clearances from two opposite planes through the eye add up to a multiple of the depth. Hither can be anywhere,
  // so it shares with the depth only which end is further.
  [[nodiscard]] DirectionProblem ties_between_directions() const override {
    DirectionProblem ties{.may_be_flat = may_be_flat};
    for (std::size_t low = 0; low < boundaries.size(); low += 2) {
      const bool is_hither = low / 2 == axes.size() - 1;
      ties.sums.push_back({low, low + 1, is_hither ? first_width : depth_pair});
      if (is_hither) ties.on_one_side_of_diagonal = {low, depth_pair};
    }
    return ties;
  }

  [[nodiscard]] Symbolic depth_of(const Symbolic* point) const override { return point[axes.size() - 1]; }

  // Each low pair gets the length at which it and its opposite add up as they must.
  [[nodiscard]] Rationals point_with(const Directions& found) const override {
    const auto& vectors = found.vectors;
    const IntegerVector& depth = vectors[depth_pair];
    const std::size_t depth_axis = axes.size() - 1;
    Rationals point;
    for (const std::size_t end : {0U, 1U}) {
      for (std::size_t axis = 0; axis < depth_axis; ++axis) {
        const int width = boundary_on(axis, false)->limit.sign - boundary_on(axis, true)->limit.sign;
        const IntegerVector sum{width * depth[0], width * depth[1]};
        point.push_back(first_part_of(sum, vectors[2 * axis], vectors[(2 * axis) + 1])[end]);
        if (axis == 0) point.push_back(sum[end] - point.back());
      }
    }
    if (range_count() > 0) {
      const ExactPair hither =
          first_part_of(vectors[first_width], vectors[2 * depth_axis], vectors[(2 * depth_axis) + 1]);
      const Rational unit = depth[0] == depth[1] ? 1 : (depth[1] - depth[0]) / (hither[1] - hither[0]);
      point.insert(point.end(), {depth[0] - (unit * hither[0]), unit * vectors[first_width][0]});
    }
    return point;
  }

 private:
  std::vector<Boundary> planes_ = boundaries;  // all of them, even if only the near one is clipped to
};

}  // namespace

std::shared_ptr<const ClipRegion> viewing_volume(const std::string& axes,
                                                 const std::vector<UprightRegion::Limit>& further,
                                                 const std::vector<UprightRegion::Range>& ranges, bool may_be_flat) {
  const std::size_t depth = axes.size() - 1;
  std::vector<UprightRegion::Limit> limits{{depth, -1}, {depth}, {depth, -1}, {depth}};
  limits.insert(limits.end(), further.begin(), further.end());
  return std::make_shared<ViewingVolume>(axes, ranges, limits, may_be_flat);
}

std::shared_ptr<const ClipRegion> beyond_near_plane(UprightRegion::Limit near) {
  constexpr std::size_t w = 3, hither = 4;
  const auto volume =
      std::make_shared<ViewingVolume>(dynamic_cast<const ViewingVolume&>(*viewing_volume("xyzw", {near, {w}})));
  volume->boundaries = {volume->boundaries[hither]};
  volume->sides = {volume->sides[hither]};
  return volume;
}

}  // namespace clipcount::analysis
