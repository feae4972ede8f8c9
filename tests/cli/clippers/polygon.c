/* Sutherland-Hodgman for a rectangle. ROOM is how many vertices it keeps, and T is the type of a coordinate. */
#ifndef ROOM
#define ROOM 64
#endif
#ifndef T
#define T double
#endif

static int cut(const T* in, int n, T* out, int axis, T bound, int sign) {
  int kept = 0;
  for (int i = 0, previous = n - 1; i < n; previous = i++) {
    const T *p = in + 2 * previous, *q = in + 2 * i;
    const int was_inside = sign > 0 ? p[axis] >= bound : p[axis] <= bound;
    const int is_inside = sign > 0 ? q[axis] >= bound : q[axis] <= bound;
    if (was_inside != is_inside && kept < ROOM) {
      const double t = (double)(bound - p[axis]) / (double)(q[axis] - p[axis]);
      for (int k = 0; k < 2; ++k) out[2 * kept + k] = (T)(p[k] + t * (q[k] - p[k]));
      ++kept;
    }
    if (is_inside && kept < ROOM) {
      for (int k = 0; k < 2; ++k) out[2 * kept + k] = q[k];
      ++kept;
    }
  }
  return kept;
}

int clip_polygon(const T* in, int n, T* out, T xmin, T ymin, T xmax, T ymax) {
  T other[2 * ROOM];
  n = cut(other, cut(in, n, other, 0, xmin, 1), out, 0, xmax, -1);
  return cut(other, cut(out, n, other, 1, ymin, 1), out, 1, ymax, -1);
}
