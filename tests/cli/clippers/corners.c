// Products decide on which side of each corner the line passes, and one reciprocal serves both ends.
static int region(double value, double low, double high) { return value < low ? 1 : value > high ? 2 : 0; }

int clip(double* x1, double* y1, double* x2, double* y2, double xmin, double ymin, double xmax, double ymax) {
  const int column1 = region(*x1, xmin, xmax), row1 = region(*y1, ymin, ymax);
  const int column2 = region(*x2, xmin, xmax), row2 = region(*y2, ymin, ymax);
  if ((column1 & column2) || (row1 & row2)) return 0;
  const double dx = *x2 - *x1, dy = *y2 - *y1;
  const double wide = dx == 0 ? 1 : dx < 0 ? -dx : dx;
  const double high = dy == 0 ? 1 : dy < 0 ? -dy : dy;
  const double whole = wide * high;
  double enter = 0, leave = whole;
  if (column1) enter = (column1 == 1 ? xmin - *x1 : *x1 - xmax) * high;
  if (column2) leave = (column2 == 1 ? *x1 - xmin : xmax - *x1) * high;
  if (row1) {
    const double level = (row1 == 1 ? ymin - *y1 : *y1 - ymax) * wide;
    if (level > enter) enter = level;
  }
  if (row2) {
    const double level = (row2 == 1 ? *y1 - ymin : ymax - *y1) * wide;
    if (level < leave) leave = level;
  }
  if (enter > leave) return 0;
  const double scale = 1 / whole;
  *x2 = *x1 + leave * scale * dx;
  *y2 = *y1 + leave * scale * dy;
  *x1 += enter * scale * dx;
  *y1 += enter * scale * dy;
  return 1;
}
