// The slab method with no test before dividing, so it needs --ieee.
template <class Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num& ymin, const Num& xmax, const Num& ymax) {
  const Num dx = x2 - x1, dy = y2 - y1;
  Num enter = 0, leave = 1;
  const auto narrow = [&](const Num& step, const Num& to_low, const Num& to_high) {
    const Num inverse = 1 / step, low = to_low * inverse, high = to_high * inverse;
    const bool backwards = inverse < 0;
    enter = fmax(enter, backwards ? high : low);
    leave = fmin(leave, backwards ? low : high);
  };
  narrow(dx, xmin - x1, xmax - x1);
  narrow(dy, ymin - y1, ymax - y1);
  if (enter > leave) return false;
  x2 = x1 + leave * dx;
  y2 = y1 + leave * dy;
  x1 += enter * dx;
  y1 += enter * dy;
  return true;
}
