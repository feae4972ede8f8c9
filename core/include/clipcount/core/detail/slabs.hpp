// The slab method on selects, for one segment or for a vector of them. A slab is the strip between two boundaries.
#pragma once

#include <clipcount/core/detail/crossings.hpp>
#include <clipcount/core/geometry.hpp>

namespace clipcount::detail {

// A segment, a window, and the overlap of the window with the segment's bounding box.
template <class Num>
struct Slabs {
  using Axes = BothAxes<Num>;
  using Pair = typename Axes::Pair;

  Slabs(const Segment<Num>& segment, const Window<Num>& window)
      : p1(Axes::of(segment.x1, segment.y1)),
        p2(Axes::of(segment.x2, segment.y2)),
        low(Axes::of(window.xmin, window.ymin)),
        high(Axes::of(window.xmax, window.ymax)),
        overlap_low((max)((min)(p1, p2), low)),
        overlap_high((min)((max)(p1, p2), high)) {}

  [[nodiscard]] auto is_upright_one_met() const { return Axes::answer(Axes::x(overlap_low) <= Axes::x(overlap_high)); }
  [[nodiscard]] auto are_both_met() const { return Axes::on_both(overlap_low <= overlap_high); }

  // NaN may pass this.
  [[nodiscard]] auto is_boxed_in() const { return Axes::on_both(low <= (min)(p1, p2), (max)(p1, p2) <= high); }

  // A number less itself is 0, unless it is infinite or NaN.
  [[nodiscard]] auto has_finite_ends() const { return Axes::on_both(p1 - p1 == p2 - p2); }

  Pair p1, p2, low, high, overlap_low, overlap_high;
};

// Cuts a segment that meets both slabs. For any other its results mean nothing.
template <class Num>
class SlabCutter {
  using Axes = BothAxes<Num>;
  using Pair = typename Axes::Pair;
  using Single = typename Axes::Single;

 public:
  // Coming from each end: the y at which the segment enters the upright slab, and the x at which it enters the level
  // one.
  struct Entries {
    Pair from_p1, from_p2;
  };

  explicit SlabCutter(const Slabs<Num>& slabs)
      : slabs_(slabs),
        pinned1_(pinned(slabs.p1, slabs.low, slabs.high)),
        pinned2_(pinned(slabs.p2, slabs.low, slabs.high)),
        holds_p1_(slabs.p1 == pinned1_),
        holds_p2_(slabs.p2 == pinned2_) {}

  [[nodiscard]] auto has_both_ends_inside() const { return Axes::on_both(holds_p1_, holds_p2_); }

  // An end that is in a slab enters it where it is.
  template <class AnyCrossings>
  [[nodiscard]] Entries entries(const AnyCrossings& crossings) const {
    return {select(holds_p1_, Axes::swapped(slabs_.p1), crossings.at(pinned1_)),
            select(holds_p2_, Axes::swapped(slabs_.p2), crossings.at(pinned2_))};
  }

  // Whether the piece in the upright slab meets the level slab. It is false if the whole segment does not.
  [[nodiscard]] auto leaves_a_part(const Entries& entries) const {
    const Single y1 = Axes::x(entries.from_p1), y2 = Axes::x(entries.from_p2);
    return Axes::answer((max)((min)(y1, y2), Axes::y(slabs_.overlap_low)) <=
                        (min)((max)(y1, y2), Axes::y(slabs_.overlap_high)));
  }

  // From each end, the later of the two entries is on the window's boundary. The earlier is outside the window, so
  // pinning it gives that boundary's own coordinate.
  [[nodiscard]] Segment<Num> part(const Entries& entries) const {
    const Pair q1 = pinned(Axes::swapped(entries.from_p1), slabs_.overlap_low, slabs_.overlap_high);
    const Pair q2 = pinned(Axes::swapped(entries.from_p2), slabs_.overlap_low, slabs_.overlap_high);
    // Near a corner both entries can round to inside. An end that is not on a level boundary goes on the upright one.
    const Pair ys = both_ys(q1, q2);
    const Pair xs = select(ys == both_ys(pinned1_, pinned2_), both_xs(q1, q2), both_xs(pinned1_, pinned2_));
    return {first_of(xs), first_of(ys), second_of(xs), second_of(ys)};
  }

 private:
  // These pairs hold one coordinate of both ends.
  static Pair both_xs(const Pair& a, const Pair& b) { return Axes::joined(Axes::x(a), Axes::x(b)); }
  static Pair both_ys(const Pair& a, const Pair& b) { return Axes::joined(Axes::y(a), Axes::y(b)); }
  static Num first_of(const Pair& pair) { return Axes::value_of(Axes::x(pair)); }
  static Num second_of(const Pair& pair) { return Axes::value_of(Axes::y(pair)); }

  const Slabs<Num>& slabs_;
  Pair pinned1_, pinned2_;
  SelectMask<Pair> holds_p1_, holds_p2_;  // whether each slab holds that end
};

}  // namespace clipcount::detail
