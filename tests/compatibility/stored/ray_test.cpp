#include <algorithm>
#include <cmath>

static bool narrow(double from, double step, double low, double high, double& enter, double& leave) {
  if (step == 0) return low <= from && from <= high;
  const double a = (low - from) / step, b = (high - from) / step;
  enter = std::max(enter, std::min(a, b));
  leave = std::min(leave, std::max(a, b));
  return enter <= leave;
}

bool hits(double x, double y, double dx, double dy, double xmin, double ymin, double xmax, double ymax) {
  double enter = 0, leave = INFINITY;
  return narrow(x, dx, xmin, xmax, enter, leave) && narrow(y, dy, ymin, ymax, enter, leave);
}
