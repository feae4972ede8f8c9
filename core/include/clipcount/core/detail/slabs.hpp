// The slab method on selects, for one segment or for a vector of them. A slab is the strip between two boundaries.
#pragma once

#include <clipcount/core/detail/both_axes.hpp>
#include <clipcount/core/geometry.hpp>

namespace clipcount::detail {

template <class Num>
class Slabs {
  using Axes = BothAxes<Num>;
  using Pair = typename Axes::Pair;

 public:
  struct Cut {
    SelectMask<Num> leaves_a_part;
    Num before, after;  // the shares of the segment that are cut off at P1 and at P2
    Pair half_step;     // from P1 to P2
  };

  Slabs(const Segment<Num>& segment, const Window<Num>& window)
      : p1_(Axes::of(segment.x1, segment.y1)),
        p2_(Axes::of(segment.x2, segment.y2)),
        low_(Axes::of(window.xmin, window.ymin)),
        high_(Axes::of(window.xmax, window.ymax)) {}

  [[nodiscard]] SelectMask<Num> are_both_met() const {
    return Axes::on_both(max(low_, min(p1_, p2_)) <= min(high_, max(p1_, p2_)));
  }

  // It means nothing unless both are met.
  [[nodiscard]] Cut cut() const {
    // Differences are taken between halves, so that none overflows.
    const Pair half = on_each_axis(Num(0.5));
    const Pair from = p1_ * half, to = p2_ * half, low = low_ * half, high = high_ * half;
    const Pair step = to - from;

    // The share of the segment that each slab cuts off at each end. Along a slab it is 0.
    const Pair divisor = select(step != on_each_axis(Num(0)), step, half);
    const Pair before = (pinned(from, low, high) - from) / divisor, after = (to - pinned(to, low, high)) / divisor;

    // It must enter each slab before it leaves the other. An end that is not finite has NaN for a share, and fails.
    return {Axes::on_both(before + Axes::of(Axes::y(after), Axes::x(after)) <= on_each_axis(Num(1))),
            max(Axes::x(before), Axes::y(before)), max(Axes::x(after), Axes::y(after)), step};
  }

  // Each end moves from its own place, so one that is inside stays exactly there.
  [[nodiscard]] Segment<Num> part_left_by(const Cut& cut) const {
    const Pair half_move1 = on_each_axis(cut.before) * cut.half_step;
    const Pair half_move2 = on_each_axis(cut.after) * cut.half_step;
    const Pair q1 = pinned(p1_ + half_move1 + half_move1, low_, high_);
    const Pair q2 = pinned(p2_ - half_move2 - half_move2, low_, high_);
    return {Axes::x(q1), Axes::y(q1), Axes::x(q2), Axes::y(q2)};
  }

 private:
  // A point on a bound is itself, so that its distance from there is 0 as a formula too.
  static Pair pinned(const Pair& point, const Pair& low, const Pair& high) { return min(max(point, low), high); }
  static Pair on_each_axis(const Num& number) { return Axes::of(number, number); }

  Pair p1_, p2_, low_, high_;
};

}  // namespace clipcount::detail
