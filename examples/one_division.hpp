// Liang-Barsky with one division: the two parameters stay fractions until the end, and share one reciprocal.
#pragma once

template <class Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num& ymin, const Num& xmax, const Num& ymax) {
  const Num dx = x2 - x1;
  const Num dy = y2 - y1;
  const Num p[] = {-dx, dx, -dy, dy};
  const Num q[] = {x1 - xmin, xmax - x1, y1 - ymin, ymax - y1};

  // enter / enter_scale and leave / leave_scale. Both scales stay positive, so cross-multiplying keeps the order.
  Num enter = 0, enter_scale = 1;
  Num leave = 1, leave_scale = 1;
  for (int i = 0; i < 4; ++i) {
    if (p[i] < 0) {
      if (q[i] * enter_scale < enter * p[i]) {
        enter = -q[i];
        enter_scale = -p[i];
      }
    } else if (p[i] > 0) {
      if (q[i] * leave_scale < leave * p[i]) {
        leave = q[i];
        leave_scale = p[i];
      }
    } else if (q[i] < 0) {
      return false;
    }
  }
  enter *= leave_scale;
  leave *= enter_scale;
  if (enter > leave) return false;

  const Num reciprocal = 1 / (enter_scale * leave_scale);
  enter *= reciprocal;
  leave *= reciprocal;
  x2 = x1 + leave * dx;
  y2 = y1 + leave * dy;
  x1 += enter * dx;
  y1 += enter * dy;
  return true;
}
