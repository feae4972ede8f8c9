// Faulty on purpose: NLN with p2bottom as transcribed, which twice divides by rely2 where relx2 is right.
// The inputs that reach p2bottom are clipped here, and all others by the corrected algorithm.
#pragma once

#include <clipcount/core/nln.hpp>
#include <clipcount/core/view.hpp>

template <class V>
bool p2bottom_as_transcribed(const V& view) {
  using Num = typename V::Number;
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  const Num relx2 = x2 - x1;
  const Num rely2 = y2 - y1;
  const Num leftproduct = (xleft - x1) * rely2;
  const Num bottomproduct = (ybottom - y1) * relx2;
  if (V::exceeds(bottomproduct, leftproduct)) return false;

  // In a mirror, a quotient of the wrong two axes can come out with the wrong sign too.
  const Num divisor = V::exceeds(Num(1), Num(0)) ? rely2 : -rely2;
  const Num rightproduct = (xright - x1) * rely2;
  if (!V::right_of(x2, xright) || V::exceeds(bottomproduct, rightproduct)) {
    x2 = x1 + bottomproduct / rely2;
    y2 = ybottom;
  } else {
    y2 = y1 + rightproduct / divisor;
    x2 = xright;
  }
  y1 = y1 + leftproduct / divisor;
  x1 = xleft;
  return true;
}

// Nothing unless, in this view, P1 is in the left edge region and P2 is below the window and not left of it.
template <class V>
std::optional<bool> try_p2bottom(const V& view) {
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  const bool p1_beside = V::left_of(x1, xleft) && !V::below(y1, ybottom) && !V::above(y1, ytop);
  if (!p1_beside || V::left_of(x2, xleft) || !V::below(y2, ybottom)) return std::nullopt;
  return p2bottom_as_transcribed(view);
}

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> segment, const clipcount::Window<Num>& window) {
  std::optional<bool> display;
  const auto attempt = [&](const auto& view) {
    if (!display) display = try_p2bottom(view);
    if (!display) display = try_p2bottom(view.mirror_y());
  };
  for (const auto& view : {clipcount::view_of(segment, window), clipcount::view_of(segment, window).transpose()}) {
    attempt(view);
    attempt(view.mirror_x());
  }
  if (!display) return clipcount::nln(segment, window);
  return *display ? std::optional(segment) : std::nullopt;
}
