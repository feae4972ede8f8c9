// Products decide on which side of each corner the line passes, and one reciprocal serves both ends.
#pragma once

template <class Num>
int region(Num value, Num low, Num high) {
  return value < low ? 1 : value > high ? 2 : 0;
}

template <class Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, Num xmin, Num ymin, Num xmax, Num ymax) {
  const int column1 = region(x1, xmin, xmax), row1 = region(y1, ymin, ymax);
  const int column2 = region(x2, xmin, xmax), row2 = region(y2, ymin, ymax);
  if ((column1 & column2) || (row1 & row2)) return false;
  const Num dx = x2 - x1, dy = y2 - y1;
  const Num wide = dx == 0 ? Num(1) : dx < 0 ? -dx : dx;
  const Num high = dy == 0 ? Num(1) : dy < 0 ? -dy : dy;
  const Num whole = wide * high;
  Num enter = 0, leave = whole;
  if (column1) enter = (column1 == 1 ? xmin - x1 : x1 - xmax) * high;
  if (column2) leave = (column2 == 1 ? x1 - xmin : xmax - x1) * high;
  if (row1) {
    const Num level = (row1 == 1 ? ymin - y1 : y1 - ymax) * wide;
    if (level > enter) enter = level;
  }
  if (row2) {
    const Num level = (row2 == 1 ? y1 - ymin : ymax - y1) * wide;
    if (level < leave) leave = level;
  }
  if (enter > leave) return false;
  const Num scale = 1 / whole;
  x2 = x1 + leave * scale * dx;
  y2 = y1 + leave * scale * dy;
  x1 += enter * scale * dx;
  y1 += enter * scale * dy;
  return true;
}
