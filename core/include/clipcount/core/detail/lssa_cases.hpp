// The cases that Bui and Skala's Algorithm 3 lists in full: sums of outcodes 1, 3, 5, 7 and 15.
//
// Each is written against a view, so it serves the cases left as "similarly" too. Its template arguments are the
// real outcode bits of the boundaries that the view shows as left, right, bottom or top.
#pragma once

#include <clipcount/core/detail/outcode.hpp>
#include <clipcount/core/detail/rising_line.hpp>

namespace clipcount::detail::bui_skala {

// Case 1: one end is inside and the other left of the window.
template <int Left, class V, class Num>
bool inside_and_side(const V& view, const Code<Num>& code_a, const Num& dx, const Num& dy) {
  const V from_outside = code_a == Left ? view : view.reverse();
  const auto& [xa, ya, xb, yb, xmin, ymin, xmax, ymax] = from_outside;
  xa = xmin;
  ya = (xmin - xb) * dy / dx + yb;
  return true;
}

// Case 3: the ends are left and right of the window. A comes back as the left end, whichever it was.
template <class V, class Num>
bool opposite_sides(const V& view, const Num& dx, const Num& dy) {
  const auto& [xa, ya, xb, yb, xmin, ymin, xmax, ymax] = view;
  Num k{};
  k = dy / dx;
  ya = (xmin - xa) * k + ya;
  xa = xmin;
  yb = (xmax - xb) * k + yb;
  xb = xmax;
  return true;
}

// Case 5: the ends are left of and below the window, or inside it and in its bottom left corner.
template <int Left, int Bottom, class V, class Num>
bool around_corner(const V& view, const Code<Num>& code_a, const Num& dx, const Num& dy) {
  Num k{};
  Num r{};  // the line's height at the left boundary
  k = dy / dx;
  r = (view.xmin - view.x1) * k + view.y1;
  const auto to_bottom = [&](Num& x, Num& y) {
    x = x + (view.ymin - y) / k;
    y = view.ymin;
  };
  const auto to_left = [&](Num& x, Num& y) {
    x = view.xmin;
    y = r;
  };
  const auto& [xa, ya, xb, yb, xmin, ymin, xmax, ymax] = view;
  if (V::below(r, ymin)) {
    switch (case_of(code_a)) {
      case 0: to_bottom(xb, yb); return true;
      case Left + Bottom: to_bottom(xa, ya); return true;
      default: return false;
    }
  }
  switch (case_of(code_a)) {
    case 0: to_left(xb, yb); break;
    case Left:
      to_bottom(xb, yb);
      to_left(xa, ya);
      break;
    case Bottom:
      to_bottom(xa, ya);
      to_left(xb, yb);
      break;
    default: to_left(xa, ya);
  }
  return true;
}

// Case 7 with cA = 1: A is left of the window and B in its bottom right corner.
template <class V, class Num>
bool left_to_far_corner(const V& view, const Num& dx, const Num& dy) {
  const auto& [xa, ya, xb, yb, xmin, ymin, xmax, ymax] = view;
  Num k{};
  k = dy / dx;
  ya = (xmin - xb) * k + yb;
  if (V::below(ya, ymin)) return false;
  xa = xmin;
  yb = (xmax - xmin) * k + ya;
  if (V::below(yb, ymin)) {
    xb = (ymin - yb) / k + xmax;
    yb = ymin;
  } else {
    xb = xmax;
  }
  return true;
}

// Case 7: one end is beside the window and the other in the far bottom corner.
template <int Left, int Right, int Bottom, class V, class Num>
bool side_and_corner(const V& view, const Code<Num>& code_a, const Num& dx, const Num& dy) {
  switch (case_of(code_a)) {
    case Left: return left_to_far_corner(view, dx, dy);
    case Right: return left_to_far_corner(view.mirror_x(), dx, dy);
    case Right + Bottom: return left_to_far_corner(view.reverse(), dx, dy);
    default: return left_to_far_corner(view.mirror_x().reverse(), dx, dy);
  }
}

// Case 15: the ends are in opposite corners.
template <class V, class Num>
bool opposite_corners(const V& view, const Code<Num>& code_a, const Num& dx, const Num& dy) {
  switch (case_of(code_a)) {
    case left_bit + bottom_bit: return clip_rising_line(view, dx, dy);
    case right_bit + bottom_bit: return clip_rising_line(view.mirror_x(), dx, dy);
    case left_bit + top_bit: return clip_rising_line(view.mirror_y(), dx, dy);
    default: return clip_rising_line(view.mirror_x().mirror_y(), dx, dy);
  }
}

template <class Num>
bool clip_by_sum(const View<Num>& view, const Code<Num>& code_a, const Code<Num>& code_b, const Num& dx,
                 const Num& dy) {
  constexpr int left = left_bit, right = right_bit, bottom = bottom_bit, top = top_bit;
  const auto transposed = view.transpose();
  switch (case_of(code_a + code_b)) {
    case 1: return inside_and_side<left>(view, code_a, dx, dy);
    case 2: return inside_and_side<right>(view.mirror_x(), code_a, dx, dy);
    case 4: return inside_and_side<bottom>(transposed, code_a, dy, dx);
    case 8: return inside_and_side<top>(transposed.mirror_x(), code_a, dy, dx);
    case 3: return opposite_sides(view, dx, dy);
    case 12: return opposite_sides(transposed, dy, dx);
    case 5: return around_corner<left, bottom>(view, code_a, dx, dy);
    case 6: return around_corner<right, bottom>(view.mirror_x(), code_a, dx, dy);
    case 9: return around_corner<left, top>(view.mirror_y(), code_a, dx, dy);
    case 10: return around_corner<right, top>(view.mirror_x().mirror_y(), code_a, dx, dy);
    case 7: return side_and_corner<left, right, bottom>(view, code_a, dx, dy);
    case 11: return side_and_corner<left, right, top>(view.mirror_y(), code_a, dx, dy);
    case 13: return side_and_corner<bottom, top, left>(transposed, code_a, dy, dx);
    case 14: return side_and_corner<bottom, top, right>(transposed.mirror_y(), code_a, dy, dx);
    default: return opposite_corners(view, code_a, dx, dy);
  }
}

}  // namespace clipcount::detail::bui_skala
