// Right for real numbers. On int, the product is widened, but a difference can overflow.
#ifndef T
#define T int
#define WIDE long long
#endif

static void move(T* along, T* across, const T from[2], const T step[2], T to) {
  *across = from[1] + (T)((WIDE)step[1] * (to - from[0]) / step[0]);
  *along = to;
}

static int slab(T* a1, T* b1, T* a2, T* b2, T low, T high) {
  if ((*a1 < low && *a2 < low) || (*a1 > high && *a2 > high)) return 0;
  const T from[2] = {*a1, *b1}, step[2] = {*a2 - *a1, *b2 - *b1};
  if (*a1 < low || *a1 > high) move(a1, b1, from, step, *a1 < low ? low : high);
  if (*a2 < low || *a2 > high) move(a2, b2, from, step, *a2 < low ? low : high);
  return 1;
}

int clip(T* x1, T* y1, T* x2, T* y2, T xmin, T ymin, T xmax, T ymax) {
  return slab(x1, y1, x2, y2, xmin, xmax) && slab(y1, x1, y2, x2, ymin, ymax);
}
