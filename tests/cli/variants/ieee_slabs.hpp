// The slab method with no test before dividing. The environment variable TWIST chooses how it orders each pair.
#include <string>

template <class Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num& ymin, const Num& xmax, const Num& ymax) {
  const std::string twist = std::getenv("TWIST");
  const Num dx = x2 - x1, dy = y2 - y1;
  Num enter = 0, leave = 1;
  const auto narrow = [&](const Num& step, const Num& to_low, const Num& to_high) {
    // With no step this is infinite, and a product below is NaN on the boundary.
    const Num inverse = twist == "negative zero" ? -1 / -step : 1 / step;
    const Num low = to_low * inverse, high = to_high * inverse;
    const bool backwards = twist == "wrong zero" ? 1 / (0 - step) > 0 : inverse < 0;
    const bool by_size = twist == "sorts NaN";
    enter = fmax(enter, by_size ? fmin(low, high) : (backwards ? high : low));
    leave = fmin(leave, by_size ? fmax(low, high) : (backwards ? low : high));
  };
  narrow(dx, xmin - x1, xmax - x1);
  narrow(dy, ymin - y1, ymax - y1);
  if (enter > leave) return false;
  x2 = twist == "returns NaN" ? x1 + leave * dx * (dx / dx) : x1 + leave * dx;
  y2 = y1 + leave * dy;
  x1 += enter * dx;
  y1 += enter * dy;
  return true;
}
