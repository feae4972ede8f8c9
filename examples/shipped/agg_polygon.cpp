// Anti-Grain Geometry's clip_liang_barsky, unedited, which clips one edge of a polygon. Give --cflags
// -I/usr/include/agg2.
#include <agg_clip_liang_barsky.h>
#include <array>

int clip_polygon(const double* in, int n, double* out, double xmin, double ymin, double xmax, double ymax) {
  int written = 0;
  const double* from = in + (2L * (n - 1));
  for (const double* to = in; to != in + (2L * n); from = to, to += 2) {
    std::array<double, 4> x{}, y{};
    const unsigned count =
        agg::clip_liang_barsky(from[0], from[1], to[0], to[1], agg::rect_d(xmin, ymin, xmax, ymax), x.data(), y.data());
    for (unsigned i = 0; i < count; ++i, ++written) {
      *out++ = x[i];
      *out++ = y[i];
    }
  }
  return written;
}
