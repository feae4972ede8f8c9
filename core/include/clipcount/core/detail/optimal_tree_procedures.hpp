// The five procedures of the optimal-tree algorithm, under the paper's names. Its P0 and P1 are (x0, y0) and (x1, y1).
// b1 to b4 are boundaries; which ones, each call says. Each procedure returns the opposite of the paper's `reject`.
#pragma once

#include <clipcount/core/geometry.hpp>
#include <clipcount/core/scalar.hpp>
#include <cmath>

namespace clipcount::detail::optimal {

using std::abs;

template <class Num>
void set_point(Num& x, Num& y, const Num& new_x, const Num& new_y) {
  x = new_x;
  y = new_y;
}

// P0 is beside the window, beyond b1. P1 is in the window or, if `flag`, beyond the opposite side b2.
template <class Num>
bool clip_strip(Segment<Num>& segment, const Num& b1, const Num& b2, Flag<Num> flag) {
  auto& [x0, y0, x1, y1] = segment;
  Num slope{};
  slope = (y1 - y0) / (x1 - x0);
  set_point<Num>(x0, y0, b1, y0 + slope * (b1 - x0));
  if (flag) set_point<Num>(x1, y1, b2, y1 + slope * (b2 - x1));
  return true;
}

// One end is in the window, and the other in the strip beyond the bottom or top, b1.
template <class Num>
bool clip_window(const Num& x_window, const Num& y_window, Num& x_strip, Num& y_strip, const Num& b1,
                 const Window<Num>& window) {
  Num invslope{};
  invslope = (x_strip - x_window) / (y_strip - y_window);
  x_strip = x_window + invslope * (b1 - y_window);
  if (x_strip < window.xmin) {
    set_point<Num>(x_strip, y_strip, window.xmin, y_window + (window.xmin - x_window) / invslope);
  } else if (x_strip > window.xmax) {
    set_point<Num>(x_strip, y_strip, window.xmax, y_window + (window.xmax - x_window) / invslope);
  } else {
    y_strip = b1;
  }
  return true;
}

// P0 is beside the window, beyond b2. P1 is beyond the bottom or top, b4, and if `flag` beyond the far side b3 too.
template <class Num>
bool clip_unbalanced_pivotal(Segment<Num>& segment, const Num& b2, const Num& b3, const Num& b4, Flag<Num> flag) {
  auto& [x0, y0, x1, y1] = segment;
  Num dx{}, dy{}, b{}, c{}, d{};
  dx = x1 - x0;
  dy = y1 - y0;
  d = dx * (b4 - y1);
  b = dy * (b2 - x1);
  if (abs(d) > abs(b)) return false;
  set_point<Num>(x0, y0, b2, y1 + b / dx);
  if (flag) {
    c = (b3 - x1) * dy;
    if (abs(c) > abs(d)) {
      set_point<Num>(x1, y1, b3, y1 + c / dx);
      return true;
    }
  }
  set_point<Num>(x1, y1, x1 + d / dy, b4);
  return true;
}

// P0 is beyond the bottom or top, b1, and if `flag0` beyond the side b2. P1 is beyond the other side, b3, and if
// `flag1` beyond b4, opposite b1. The sizes of a, b, c and d are in the order in which the line meets b1 to b4.
template <class Num>
bool clip_balanced_pivotal(Segment<Num>& segment, const Num& b1, const Num& b2, const Num& b3, const Num& b4,
                           Flag<Num> flag0, Flag<Num> flag1) {
  Num dx{}, dy{}, x0{}, y0{}, a{}, b{}, c{}, d{};
  dx = segment.x2 - segment.x1;
  dy = segment.y2 - segment.y1;
  set_point(x0, y0, segment.x1, segment.y1);  // the listing's x0val and y0val
  const auto p0_to_b1 = [&] { set_point<Num>(segment.x1, segment.y1, x0 + a / dy, b1); };
  const auto p0_to_b2 = [&] { set_point<Num>(segment.x1, segment.y1, b2, y0 + b / dx); };
  const auto p1_to_b3 = [&] { set_point<Num>(segment.x2, segment.y2, b3, y0 + c / dx); };
  const auto p1_to_b4 = [&] { set_point<Num>(segment.x2, segment.y2, x0 + d / dy, b4); };
  const auto passes_b3_before_b1 = [&] {
    c = dy * (b3 - x0);
    return abs(a) > abs(c);
  };

  a = dx * (b1 - y0);
  if (!flag0) {
    if (passes_b3_before_b1()) return false;
    p0_to_b1();
    if (!flag1) {
      p1_to_b3();
      return true;
    }
    d = (b4 - y0) * dx;
  } else if (!flag1) {
    if (passes_b3_before_b1()) return false;
    p1_to_b3();
    b = (b2 - x0) * dy;  // the listing borrows d for this
    abs(a) > abs(b) ? p0_to_b1() : p0_to_b2();
    return true;
  } else {
    Flag<Num> reject = true;
    b = dy * (b2 - x0);
    if (abs(a) > abs(b)) {
      if (!passes_b3_before_b1()) {
        d = (b4 - y0) * dx;
        p0_to_b1();
        reject = false;
      }
    } else {
      d = (b4 - y0) * dx;
      if (!(abs(b) > abs(d))) {
        c = dy * (b3 - x0);
        p0_to_b2();
        reject = false;
      }
    }
    if (reject) return false;
  }
  abs(c) > abs(d) ? p1_to_b4() : p1_to_b3();
  return true;
}

// P0 is in the strip beyond the bottom or top, b1. P1 is straight across the window, beyond b2.
template <class Num>
bool clip_opposite(Segment<Num>& segment, const Num& b1, const Num& b2, const Window<Num>& window) {
  auto& [x0, y0, x1, y1] = segment;
  const auto& [left, bottom, right, top] = window;
  Num invslope{};
  invslope = (x1 - x0) / (y1 - y0);
  x1 = x0 + invslope * (b2 - y0);
  if (x1 < left || x1 > right) return false;
  y1 = b2;
  x0 = x0 + invslope * (b1 - y0);
  if (x0 < left) {
    set_point<Num>(x0, y0, left, y1 + (left - x1) / invslope);
  } else if (x0 > right) {
    set_point<Num>(x0, y0, right, y1 + (right - x1) / invslope);
  } else {
    y0 = b1;
  }
  return true;
}

}  // namespace clipcount::detail::optimal
