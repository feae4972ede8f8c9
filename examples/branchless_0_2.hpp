// The arithmetic of `branchless` in release 0.2.0. It is right for real numbers, but moves each end from its own place.
// On double and float a far end then lands far from its boundary, and two tiles cut one segment at different points.
template <class Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num& ymin, const Num& xmax, const Num& ymax) {
  using clipcount::max;
  using clipcount::min;
  const auto pinned = [](const Num& number, const Num& low, const Num& high) { return min(max(number, low), high); };
  if (!(max(xmin, min(x1, x2)) <= min(xmax, max(x1, x2)) && max(ymin, min(y1, y2)) <= min(ymax, max(y1, y2))))
    return false;

  // The shares of the segment that a slab cuts off at P1 and at P2. Halves are taken so that no difference overflows.
  struct Slab {
    Num half_step, before, after;
  };
  const auto slab = [&](const Num& first, const Num& second, const Num& least, const Num& most) {
    const Num half = 0.5, from = first * half, to = second * half, low = least * half, high = most * half;
    const Num step = to - from, divisor = select(step != 0, step, half);
    return Slab{step, (pinned(from, low, high) - from) / divisor, (to - pinned(to, low, high)) / divisor};
  };
  const Slab x = slab(x1, x2, xmin, xmax), y = slab(y1, y2, ymin, ymax);
  if (!(x.before + y.after <= 1 && y.before + x.after <= 1)) return false;

  const Num before = max(x.before, y.before), after = max(x.after, y.after);
  const auto moved = [](const Num& end, const Num& half_move) { return end + half_move + half_move; };
  x1 = pinned(moved(x1, before * x.half_step), xmin, xmax);
  y1 = pinned(moved(y1, before * y.half_step), ymin, ymax);
  x2 = pinned(moved(x2, -after * x.half_step), xmin, xmax);
  y2 = pinned(moved(y2, -after * y.half_step), ymin, ymax);
  return true;
}
