// Liang and Barsky write a line as P1 + t (P2 - P1), and each boundary as an inequality p t <= q.
#pragma once

#include <clipcount/core/geometry.hpp>
#include <clipcount/core/scalar.hpp>

namespace clipcount::detail {

// Narrows [t0, t1] to where p t <= q. False if nothing is left.
// A guarded form skips the division when the crossing lies outside [0, 1] on the harmless side.
template <class Num, bool Guarded = false>
inline Flag<Num> clipt(const Num& p, const Num& q, Num& t0, Num& t1) {
  Num r{};
  if (p < Num(0)) {  // entering
    if (Guarded && !(q < Num(0))) return true;
    r = q / p;
    if (r > t1) return false;
    if (r > t0) t0 = r;
  } else if (p > Num(0)) {  // leaving
    if (Guarded && !(q < p)) return true;
    r = q / p;
    if (r < t0) return false;
    if (r < t1) t1 = r;
  } else if (q < Num(0)) {  // parallel and outside
    return false;
  }
  return true;
}

// The part of a line still in view, and the line's direction.
template <class Num>
struct ParameterRange {
  Num t0{}, t1{}, dx{}, dy{};
};

// Narrows the range by the left, right, bottom and top boundaries. dy is not formed until it is needed.
template <bool Guarded = false, class Num>
inline bool narrow_to_window(ParameterRange<Num>& range, const Segment<Num>& segment, const Window<Num>& window) {
  auto& [t0, t1, dx, dy] = range;
  const auto& [x1, y1, x2, y2] = segment;
  dx = x2 - x1;
  if (!clipt<Num, Guarded>(-dx, x1 - window.xmin, t0, t1)) return false;
  if (!clipt<Num, Guarded>(dx, window.xmax - x1, t0, t1)) return false;
  dy = y2 - y1;
  if (!clipt<Num, Guarded>(-dy, y1 - window.ymin, t0, t1)) return false;
  return static_cast<bool>(clipt<Num, Guarded>(dy, window.ymax - y1, t0, t1));
}

}  // namespace clipcount::detail
