// Where a segment's line crosses an upright and a level line, computed so that rounding does little harm.
//
// Every crossing is measured from the same end, the one nearer to the origin. So its error is a few last places of that
// end or of the crossing, however far off the other end is. It depends neither on the order of the ends nor on the rest
// of the window, and of two crossings the later never rounds to before the earlier.
#pragma once

#include <clipcount/core/detail/both_axes.hpp>

namespace clipcount::detail {

// The nearest point of the box. A point that is in the box is returned as it is.
template <class Pair>
Pair pinned(const Pair& point, const Pair& low, const Pair& high) {
  return (min)((max)(point, low), high);
}

// The way from P1 to P2.
template <class Num>
class Stride {
  using Axes = BothAxes<Num>;
  using Pair = typename Axes::Pair;

 public:
  Stride(const Pair& p1, const Pair& p2)
      : step_(p2 - p1), divisor_(select(step_ == on_each_axis<Num>(0), on_each_axis<Num>(1), step_)) {}

  [[nodiscard]] const Pair& step() const { return step_; }

  // dy/dx and dx/dy. One that would divide by zero means nothing, and belongs to a line that is never crossed.
  [[nodiscard]] Pair slopes() const { return Axes::swapped(step_) / divisor_; }

  // Whether nothing can overflow in Crossings. That is so if the fourth powers neither overflow nor underflow, and so
  // always for real numbers. It is false for NaN.
  [[nodiscard]] auto is_moderate() const {
    const Pair square = divisor_ * divisor_, fourth_power = square * square;
    return Axes::on_both(fourth_power < fourth_power + fourth_power);
  }

 private:
  Pair step_, divisor_;
};

// Along a rising line x + y grows to the right, and along a falling one x - y does. This gives the end at which that
// number is nearer to 0, or in a tie the left end. `rise` has the sign of the line's slope.
template <class Num, class Pair, class Single>
Pair end_nearer_to_origin(const Pair& p1, const Pair& p2, const Single& rise) {
  using Axes = BothAxes<Num>;
  const Pair sum = p1 + p2;
  const Single x1 = Axes::x(p1), x2 = Axes::x(p2), y_sum = Axes::y(sum), zero = Axes::x(on_each_axis<Num>(0));
  const Single left = (min)(x1, x2), right = (max)(x1, x2), balance = select(rise < zero, y_sum, -y_sum);
  const Single x = select(balance <= Axes::x(sum), left, right);
  return Axes::joined(x, select(x == x1, Axes::y(p1), Axes::y(p2)));
}

// For a stride that is moderate.
template <class Num>
class Crossings {
  using Axes = BothAxes<Num>;
  using Pair = typename Axes::Pair;

 public:
  Crossings(const Pair& p1, const Pair& p2, const Stride<Num>& stride)
      : slopes_(stride.slopes()),
        base_(end_nearer_to_origin<Num>(p1, p2, Axes::x(stride.step()) * Axes::y(stride.step()))) {}

  // The line's y at the point's x, and its x at the point's y.
  [[nodiscard]] Pair at(const Pair& point) const { return Axes::swapped(base_) + ((point - base_) * slopes_); }

 private:
  Pair slopes_, base_;
};

// The same for any finite ends. It works on halves, so that no difference overflows. A slope still may, and halving
// may round, so each crossing is pinned to the segment's bounding box.
template <class Num>
class GuardedCrossings {
  using Axes = BothAxes<Num>;
  using Pair = typename Axes::Pair;

 public:
  GuardedCrossings(const Pair& p1, const Pair& p2) : GuardedCrossings(p1, p2, Axes::x(p1) <= Axes::x(p2)) {}

  [[nodiscard]] Pair at(const Pair& point) const {
    const Pair zero = on_each_axis<Num>(0), distance = halved(point) - half_base_;
    const Pair half = Axes::swapped(half_base_) + (distance * select(distance == zero, zero, slopes_));
    return pinned(half + half, least_, most_);
  }

 private:
  using Mask = SelectMask<typename Axes::Single>;

  // The stride runs from left to right whichever end is P1. Half a subnormal may round, and a fused multiply-add rounds
  // only one of the two halves that it subtracts, so the stride back would have other slopes.
  GuardedCrossings(const Pair& p1, const Pair& p2, const Mask& p1_is_left)
      : slopes_(Stride<Num>(halved(chosen(p1_is_left, p1, p2)), halved(chosen(p1_is_left, p2, p1))).slopes()),
        half_base_(halved(end_nearer_to_origin<Num>(p1, p2, select(p1_is_left, Axes::y(p2 - p1), Axes::y(p1 - p2))))),
        least_(Axes::swapped((min)(p1, p2))),
        most_(Axes::swapped((max)(p1, p2))) {}

  static Pair halved(const Pair& point) { return point * on_each_axis<Num>(0.5); }
  static Pair chosen(const Mask& condition, const Pair& a, const Pair& b) {
    return Axes::joined(select(condition, Axes::x(a), Axes::x(b)), select(condition, Axes::y(a), Axes::y(b)));
  }

  Pair slopes_, half_base_, least_, most_;
};

}  // namespace clipcount::detail
