// Wrong: it loses a visible part that is a single point.
#pragma once

template <class Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num& ymin, const Num& xmax, const Num& ymax) {
  const Num dx = x2 - x1;
  const Num dy = y2 - y1;

  // The point P1 + t (dx, dy) is inside boundary i where p[i] * t <= q[i].
  const Num p[] = {-dx, dx, -dy, dy};
  const Num q[] = {x1 - xmin, xmax - x1, y1 - ymin, ymax - y1};
  Num enter = 0;
  Num leave = 1;
  for (int i = 0; i < 4; ++i) {
    if (p[i] < 0) {
      enter = std::max(enter, q[i] / p[i]);
    } else if (p[i] > 0) {
      leave = std::min(leave, q[i] / p[i]);
    } else if (q[i] < 0) {
      return false;
    }
  }
  if (enter >= leave) return false;

  x2 = x1 + leave * dx;
  y2 = y1 + leave * dy;
  x1 += enter * dx;
  y1 += enter * dy;
  return true;
}
