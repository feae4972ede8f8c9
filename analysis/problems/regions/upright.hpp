// A region in which each side compares one coordinate with one number: a box, or a viewing volume. Machine numbers can
// be held to such a side without any arithmetic.
#pragma once

#include <memory>

#include "problems/region.hpp"
#include "problems/regions/directions.hpp"

namespace clipcount::analysis {

class UprightRegion : public ClipRegion {
 public:
  // Two bounds, of which the low one must be less than the high one unless the region `may_be_flat`. An input lists all
  // the low bounds first.
  struct Range {
    std::string low, high;
    int default_low, default_high;
  };

  // What a coordinate is compared with: a number times a sign. The numbers are the point's coordinates, and then the
  // bounds. A sign of 0 gives the constant 0.
  struct Limit {
    std::size_t number;
    int sign = 1;
  };

  // The sides go axis by axis, the low one first. Their letters are L, R, B, T, H and Y.
  struct Boundary {
    std::size_t axis;
    bool is_low;
    Limit limit;
  };

  UprightRegion(std::string its_axes, const std::vector<Range>& ranges, const std::vector<Limit>& limits,
                bool allows_flat);

  template <class Num>
  [[nodiscard]] Num value_of(const Limit& limit, const Num* point, const Num* bounds) const {
    if (limit.sign == 0) return Num(0);
    const Num& number = limit.number < axes.size() ? point[limit.number] : bounds[limit.number - axes.size()];
    return limit.sign > 0 ? number : -number;
  }

  template <class Num>
  [[nodiscard]] Num clearance(const Boundary& boundary, const Num* point, const Num* bounds) const {
    const Num limit = value_of(boundary.limit, point, bounds);
    return boundary.is_low ? point[boundary.axis] - limit : limit - point[boundary.axis];
  }

  [[nodiscard]] Rationals clearances(const Rational* point, const Rationals& bounds) const override;
  [[nodiscard]] std::vector<Symbolic> clearances(const Symbolic* point,
                                                 const std::vector<Symbolic>& bounds) const override;
  [[nodiscard]] Rationals parse_bounds(const std::string& text, std::string_view what) const override;

  [[nodiscard]] bool are_valid_bounds(std::span<const MachineNumber> bounds) const override;
  [[nodiscard]] bool leaves_out(std::span<const MachineNumber> point,
                                std::span<const MachineNumber> bounds) const override;
  [[nodiscard]] std::unique_ptr<SignSearch> sign_search(const ClipProblem& problem) const override;

  // For that search, which numbers its vectors as the sides are numbered. These give how the vectors
  // are tied together, the depth of a point, and the variables for directions that were found.
  [[nodiscard]] virtual DirectionProblem ties_between_directions() const = 0;
  [[nodiscard]] virtual Symbolic depth_of(const Symbolic* point) const = 0;
  [[nodiscard]] virtual Rationals point_with(const Directions& found) const = 0;

  // The values of the region's variables for an input.
  [[nodiscard]] virtual Rationals variables_for(const Input<Rational>& input) const = 0;

  [[nodiscard]] std::size_t range_count() const final { return bound_names.size() / 2; }

  // In a box each axis has a range of its own. A viewing volume widens with its last coordinate, which is the depth.
  [[nodiscard]] bool is_box() const { return range_count() == axes.size(); }

  // Null if the axis has no such boundary.
  [[nodiscard]] const Boundary* boundary_on(std::size_t axis, bool is_low) const {
    return 2 * axis < boundaries.size() ? &boundaries[(2 * axis) + (is_low ? 0 : 1)] : nullptr;
  }

  std::vector<Boundary> boundaries;
  bool may_be_flat;

 protected:
  // Each size is a high bound less its low one.
  void require_room(Variables& variables, const std::vector<Symbolic>& sizes) const;
};

// A window, if it has two axes.
std::shared_ptr<const ClipRegion> box_region(const std::string& axes, bool may_be_flat);

// The pyramid with -depth <= x, y <= depth. `further` limits the next axis, with the bounds of `ranges`.
std::shared_ptr<const ClipRegion> viewing_volume(const std::string& axes,
                                                 const std::vector<UprightRegion::Limit>& further = {},
                                                 const std::vector<UprightRegion::Range>& ranges = {},
                                                 bool may_be_flat = false);

// The half of homogeneous space that is beyond the near plane, whose limit for z is given.
std::shared_ptr<const ClipRegion> beyond_near_plane(UprightRegion::Limit near);

// Such as "v2 to v3".
std::string variables_from(std::size_t first, std::size_t count);

// The low ends of some ranges, and then their high ends. Throws BadInput.
Rationals parse_ranges(const std::string& text, std::string_view what, const Strings& names, bool may_be_flat,
                       std::string_view advice_if_flat);

// A box centred on the window and `times` as wide along each axis.
Rationals space_around(const Rationals& window, const Rational& times);

}  // namespace clipcount::analysis
