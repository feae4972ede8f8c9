// Slater and Barsky's walk through the nine cells, for a segment with x1 <= x2.
//
// The error term e is dx times the line's height above the corner ahead, and its sign says which boundary comes next.
// The cell is kept by where the code is, so it costs no test.
#pragma once

#include <clipcount/core/detail/swap_ends.hpp>
#include <clipcount/core/view.hpp>
#include <cstdint>

namespace clipcount::detail {

// In a view in which the line rises: the corner below and left of the window, the cells below it and left of it, and
// the window. They are cells 0, 1, 3 and 4; for a falling line, 6, 7, 3 and 4.
enum class WalkCell : std::uint8_t { corner, side, left, window };

// The description subtracts for a rising line and adds for a falling one, whose view has its bounds exchanged.
template <class V, class Num>
void step_up(Num& e, const Num& dx, const V& view, bool rising) {
  rising ? e -= dx * (view.ymax - view.ymin) : e += dx * (view.ymin - view.ymax);
}

// Tie::steps_across(cell, rising, p2_is_right) chooses the step when the line runs exactly through the corner ahead.
template <class Tie, class V, class Num>
bool walk_from(WalkCell cell, const V& view, const Num& dx, const Num& dy, bool rising, bool p2_is_right) {
  const auto& [x1, y1, x2, y2, left, bottom, right, top] = view;
  const bool starts_left = cell == WalkCell::corner || cell == WalkCell::left;
  const bool starts_below = cell == WalkCell::corner || cell == WalkCell::side;
  Num e{};
  e = dy * ((starts_left ? left : right) - x1) + dx * (y1 - (starts_below ? bottom : top));

  const auto steps_across = [&] {
    return Tie::steps_across(cell, rising, p2_is_right) ? !V::above(e, Num(0)) : V::below(e, Num(0));
  };
  const auto cross_width = [&] { e += dy * (view.xmax - view.xmin); };
  const auto cross_height = [&] { step_up(e, dx, view, rising); };
  const auto p2_is_inside = [&] {
    p2_is_right = view.x2 > view.xmax;
    return !p2_is_right && !V::above(view.y2, view.ymax);
  };

  if (cell == WalkCell::corner) {
    cell = steps_across() ? WalkCell::side : WalkCell::left;
    cell == WalkCell::side ? cross_width() : cross_height();
  }
  if (cell == WalkCell::side) {
    if (steps_across()) return false;
    x1 = right - e / dy;
    y1 = bottom;
    if (p2_is_inside()) return true;
    cross_height();
  } else if (cell == WalkCell::left) {
    if (!steps_across()) return false;
    x1 = left;
    y1 = top + e / dx;
    if (p2_is_inside()) return true;
    cross_width();
  }
  cell = WalkCell::window;
  if (steps_across()) {
    x2 = right;
    y2 = top + e / dx;
  } else {
    x2 = right - e / dy;
    y2 = top;
  }
  return true;
}

template <class Tie, class Num>
bool walk_rightwards(const View<Num>& view) {
  const auto& [x1, y1, x2, y2, left, bottom, right, top] = view;
  if (x1 > right || x2 < left) return false;
  const bool starts_left = x1 < left;
  WalkCell cell = starts_left ? WalkCell::corner : WalkCell::side;
  bool p2_is_right = false;
  if (y1 < bottom) {
    if (y2 < bottom) return false;
  } else if (y1 > top) {
    if (y2 > top) return false;
  } else if (starts_left) {
    cell = WalkCell::left;
  } else {
    cell = WalkCell::window;
    p2_is_right = x2 > right;
    if (!p2_is_right && y2 >= bottom && y2 <= top) return true;
  }
  Num dx{}, dy{};
  dx = x2 - x1;
  dy = y2 - y1;
  if (dy > Num(0)) return walk_from<Tie>(cell, view, dx, dy, true, p2_is_right);
  return walk_from<Tie>(cell, view.mirror_y(), dx, dy, false, p2_is_right);
}

template <class Tie, class Num>
bool walk_cells(Segment<Num>& segment, const Window<Num>& window) {
  const bool leftwards = segment.x1 > segment.x2;
  if (leftwards) swap_ends(segment);
  if (!walk_rightwards<Tie>(view_of(segment, window))) return false;
  if (leftwards) swap_ends(segment);
  return true;
}

}  // namespace clipcount::detail
