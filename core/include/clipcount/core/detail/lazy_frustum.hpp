// A segment and a frustum, of which each fact is found when it is first needed, and then remembered.
//
// A decision tree would remember by where its code is, so nothing here counts but the operations on numbers.
#pragma once

#include <array>
#include <clipcount/core/space.hpp>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace clipcount::detail {

enum class Plane : std::uint8_t { right, top, left, bottom, hither, yon };
inline constexpr std::array side_planes{Plane::right, Plane::left, Plane::top, Plane::bottom};

constexpr std::size_t index_of(Plane plane) { return static_cast<std::size_t>(plane); }
constexpr std::size_t axis_across(Plane side) { return index_of(side) % 2; }

template <class Value, class Find>
const Value& remembered(std::optional<Value>& known, Find find) {
  if (!known) known.emplace(find());
  return *known;
}

// Which sides a point is beyond.
template <class Num>
class SideTests {
 public:
  bool is_beyond(Plane side, const Num& across, const Num& z) {
    return remembered(is_beyond_[index_of(side)], [&] {
      return side < Plane::left ? across > z : across < remembered(minus_z_, [&] { return -z; });
    });
  }

 private:
  std::optional<Num> minus_z_;
  std::array<std::optional<bool>, 4> is_beyond_;
};

template <class Num>
class LazyEnd {
 public:
  LazyEnd(const Num& x, const Num& y, const Num& z, const DepthRange<Num>& depth) : at_{x, y, z}, depth_(depth) {}

  [[nodiscard]] const std::array<Num, 3>& point() const { return at_; }

  bool is_beyond(Plane plane) {
    if (plane == Plane::hither) return remembered(is_too_near_, [&] { return at_[2] < depth_.hither; });
    if (plane == Plane::yon) return remembered(is_too_far_, [&] { return at_[2] > depth_.yon; });
    return sides_.is_beyond(plane, at_[axis_across(plane)], at_[2]);
  }

  // How far it is inside the plane.
  const Num& clearance(Plane plane) {
    return remembered(clearance_[index_of(plane)], [&]() -> Num {
      const Num &across = at_[axis_across(plane)], &z = at_[2];
      if (plane >= Plane::hither) return plane == Plane::hither ? z - depth_.hither : depth_.yon - z;
      return plane < Plane::left ? z - across : z + across;
    });
  }

 private:
  std::array<Num, 3> at_;
  const DepthRange<Num>& depth_;
  SideTests<Num> sides_;
  std::optional<bool> is_too_near_, is_too_far_;
  std::array<std::optional<Num>, 6> clearance_;
};

// From the nearer end to the further. Its part between hither and yon has two stops: each is an end, or the crossing of
// the plane that the end is beyond. So `Plane::hither` names the first stop, and `Plane::yon` the last.
template <class Num>
class LazySegment {
 public:
  LazySegment(LazyEnd<Num>& nearer, LazyEnd<Num>& further, const DepthRange<Num>& depth)
      : nearer_(nearer), further_(further), depth_(depth) {}

  bool stop_is_beyond(Plane stop, Plane side) {
    if (!end_at(stop).is_beyond(stop)) return end_at(stop).is_beyond(side);
    return crossing_at(stop).sides.is_beyond(side, scaled(stop, axis_across(side)), scaled(stop, 2));
  }

  std::array<Num, 3> point_at(Plane stop) {
    if (!end_at(stop).is_beyond(stop)) return end_at(stop).point();
    const Num& scale = remembered(scale_, [&] { return Num(1) / step(2); });
    return {scaled(stop, 0) * scale, scaled(stop, 1) * scale, depth_at(stop)};
  }

  // Their difference has the sign of t at the first side less t at the second, if the segment goes in through both or
  // out through both. A crossing is at t = -clearance / gain.
  std::array<Num, 2> products_to_order(Plane side, Plane other) {
    return {nearer_.clearance(other) * gain(side), nearer_.clearance(side) * gain(other)};
  }

  // One coordinate is the side's own.
  std::array<Num, 3> crossing(Plane side) {
    const Num minus_t = nearer_.clearance(side) / gain(side);
    const auto along = [&](std::size_t axis) -> Num { return nearer_.point()[axis] - minus_t * step(axis); };
    const Num z = along(2);
    const Num own = side < Plane::left ? z : Num(-z);
    if (axis_across(side) == 0) return {own, along(1), z};
    return {along(0), own, z};
  }

 private:
  struct Crossing {
    std::array<std::optional<Num>, 3> scaled;
    SideTests<Num> sides;
  };

  LazyEnd<Num>& end_at(Plane stop) { return stop == Plane::hither ? nearer_ : further_; }
  Crossing& crossing_at(Plane stop) { return stop == Plane::hither ? at_hither_ : at_yon_; }
  const Num& depth_at(Plane stop) { return stop == Plane::hither ? depth_.hither : depth_.yon; }

  const Num& step(std::size_t axis) {
    return remembered(step_[axis], [&] { return further_.point()[axis] - nearer_.point()[axis]; });
  }

  // In clearance, from one end to the other.
  const Num& gain(Plane side) {
    return remembered(gain_[index_of(side)], [&]() -> Num {
      const Num& across = step(axis_across(side));
      return side < Plane::left ? step(2) - across : step(2) + across;
    });
  }

  // A coordinate of the crossing times z2 - z1. That is positive, so the scaled point is beyond the same sides.
  const Num& scaled(Plane stop, std::size_t axis) {
    return remembered(crossing_at(stop).scaled[axis], [&]() -> Num {
      if (axis == 2) return depth_at(stop) * step(2);
      const Num& start = remembered(scaled_start_[axis], [&] { return nearer_.point()[axis] * step(2); });
      const Num move = nearer_.clearance(stop) * step(axis);
      return stop == Plane::hither ? start - move : start + move;
    });
  }

  LazyEnd<Num>& nearer_;
  LazyEnd<Num>& further_;
  const DepthRange<Num>& depth_;
  Crossing at_hither_, at_yon_;
  std::array<std::optional<Num>, 3> step_, scaled_start_;
  std::array<std::optional<Num>, 4> gain_;
  std::optional<Num> scale_;
};

}  // namespace clipcount::detail
