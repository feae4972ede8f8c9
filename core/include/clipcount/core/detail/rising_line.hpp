// Bui and Skala's treatment of a line that rises to the right: all of LSA, and LSSA between opposite corners.
#pragma once

#include <clipcount/core/view.hpp>

namespace clipcount::detail {

// The line is flatter than the window's diagonal, so it cannot cross both the bottom and the top.
template <class V, class Num>
bool clip_flat_line(const V& view, const Num& dx, const Num& dy) {
  const auto& [xa, ya, xb, yb, xmin, ymin, xmax, ymax] = view;
  Num k{};
  k = dy / dx;
  ya = (xmin - xb) * k + yb;
  if (V::above(ya, ymax)) return false;
  yb = (xmax - xmin) * k + ya;
  if (V::below(yb, ymin)) return false;
  if (V::below(ya, ymin)) {
    xa = (ymin - ya) / k + xmin;
    ya = ymin;
    xb = xmax;
    return true;
  }
  xa = xmin;
  if (V::above(yb, ymax)) {
    xb = (ymax - yb) / k + xmax;
    yb = ymax;
  } else {
    xb = xmax;
  }
  return true;
}

// The listing's steep branch, with m = dx / dy, is its flat branch transposed.
template <class V, class Num>
bool clip_rising_line(const V& view, const Num& dx, const Num& dy) {
  if (V::exceeds(dx * (view.ymax - view.ymin), dy * (view.xmax - view.xmin))) return clip_flat_line(view, dx, dy);
  return clip_flat_line(view.transpose(), dy, dx);
}

// Mirrors the line until it rises to the right.
template <class Num>
bool clip_by_direction(const View<Num>& view, const Num& dx, const Num& dy) {
  const auto clip_rightward = [&](const auto& mirror) {
    return dy > Num(0) ? clip_rising_line(mirror, dx, dy) : clip_rising_line(mirror.mirror_y(), dx, dy);
  };
  return dx > Num(0) ? clip_rightward(view) : clip_rightward(view.mirror_x());
}

}  // namespace clipcount::detail
