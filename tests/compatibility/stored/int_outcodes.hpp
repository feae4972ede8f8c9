// Right: Cohen-Sutherland as textbooks print it, with int outcodes, a helper and debugging output.
#include <iostream>

constexpr int left = 1, right = 2, bottom = 4, top = 8;

template <class Num>
int outcode(Num x, Num y, Num xmin, Num ymin, Num xmax, Num ymax) {
  int code = 0;
  if (x < xmin) code |= left;
  if (x > xmax) code |= right;
  if (y < ymin) code |= bottom;
  if (y > ymax) code |= top;
  return code;
}

template <typename Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num& ymin, const Num& xmax, const Num& ymax) {
  while (true) {
    const int first = outcode(x1, y1, xmin, ymin, xmax, ymax);
    const int second = outcode(x2, y2, xmin, ymin, xmax, ymax);
    std::cout << "{codes " << first << " at " << x1 << std::flush;
    std::fputs("noise\n", stderr);
    if (!(first | second)) return true;
    if (first & second) return false;
    const int code = first ? first : second;
    Num& x = first ? x1 : x2;
    Num& y = first ? y1 : y2;
    if (code & (left | right)) {
      const Num edge = code & left ? xmin : xmax;
      y += (y2 - y1) * (edge - x) / (x2 - x1);
      x = edge;
    } else {
      const Num edge = code & bottom ? ymin : ymax;
      x += (x2 - x1) * (edge - y) / (y2 - y1);
      y = edge;
    }
  }
}
