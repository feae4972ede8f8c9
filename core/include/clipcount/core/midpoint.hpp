// Midpoint subdivision: halve each piece that is neither trivially in nor trivially out, down to a tolerance.
// Requires tolerance > 0. Needs + -, division by 2, abs and comparisons. Keeps the direction.
//
// Each end returned is in the window, and within the tolerance of the true end on both axes. A visible part no longer
// than the tolerance may be missed. For a segment of length M there are at most 2 ceil(log2(M / tolerance)) halvings.
#pragma once

#include <algorithm>
#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/outcode.hpp>
#include <cmath>
#include <optional>

namespace clipcount {

inline constexpr About about_midpoint{
    .name = "midpoint",
    .problem = Problem::segment,
    .source = "Textbook chapter on two-dimensional viewing and clipping, section 5.3",
    .follows_source = true,
    .departures =
        "The chapter gives steps, not code. Length is the larger of |dx| and |dy|; it is taken once, and "
        "the tolerance doubled at each level. The result runs from the first point found inside to the "
        "last. Each halving is counted as two divisions by 2, as the chapter writes it, though the method was made for "
        "machines that shift instead.",
    .approximate = true,
    .printed_name = "Midpoint subdivision",
    .publication = "newman1979",
};

namespace detail {

template <class Num>
class Bisection {
 public:
  struct End {
    Num x, y;
    Code<Num> code;
  };

  Bisection(const Window<Num>& window, const Segment<Num>& whole) : window_(window), whole_(whole) {}

  [[nodiscard]] End coded(const Num& x, const Num& y) const {
    End end{x, y, {}};
    encode(x, y, window_, end.code);
    return end;
  }

  // A piece at this level is within the tolerance if the whole segment is within `reach`.
  void search(const End& from, const End& to, const Num& reach) {
    if ((from.code | to.code) == 0) {
      include(from);
      include(to);
      return;
    }
    if ((from.code & to.code) != 0) return;
    if (!(length() > reach)) {  // a length that is NaN ends the search too
      if (from.code == 0) include(from);
      if (to.code == 0) include(to);
      return;
    }
    const End middle = coded((from.x + to.x) / Num(2), (from.y + to.y) / Num(2));
    const Num doubled = reach + reach;
    search(from, middle, doubled);
    search(middle, to, doubled);
  }

  [[nodiscard]] const std::optional<Segment<Num>>& visible() const { return visible_; }

 private:
  // Formed on first need, so that the trivial cases do no arithmetic.
  const Num& length() {
    using std::abs;
    if (length_) return *length_;
    const Num height = abs(whole_.y2 - whole_.y1), width = abs(whole_.x2 - whole_.x1);
    return length_.emplace(width < height ? height : width);
  }

  void include(const End& end) {
    if (visible_) {
      visible_->x2 = end.x;
      visible_->y2 = end.y;
    } else {
      visible_.emplace(Segment<Num>{end.x, end.y, end.x, end.y});
    }
  }

  const Window<Num>& window_;
  const Segment<Num>& whole_;
  std::optional<Num> length_;
  std::optional<Segment<Num>> visible_;
};

}  // namespace detail

template <Scalar Num>
std::optional<Segment<Num>> midpoint(Segment<Num> segment, const Window<Num>& window, const Num& tolerance) {
  const auto& [x1, y1, x2, y2] = segment;
  detail::Bisection<Num> bisection(window, segment);
  const auto from = bisection.coded(x1, y1);
  bisection.search(from, bisection.coded(x2, y2), tolerance);
  return bisection.visible();
}

}  // namespace clipcount
