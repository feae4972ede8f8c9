// Cohen-Sutherland, with its constants outside the functions.
#pragma once

constexpr int left_bit = 1, right_bit = 2, bottom_bit = 4, top_bit = 8;

template <class Num>
int outcode(Num x, Num y, Num xmin, Num ymin, Num xmax, Num ymax) {
  int code = 0;
  if (x < xmin) code |= left_bit;
  if (x > xmax) code |= right_bit;
  if (y < ymin) code |= bottom_bit;
  if (y > ymax) code |= top_bit;
  return code;
}

template <class Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, Num xmin, Num ymin, Num xmax, Num ymax) {
  int code1 = outcode(x1, y1, xmin, ymin, xmax, ymax);
  int code2 = outcode(x2, y2, xmin, ymin, xmax, ymax);
  while (code1 | code2) {
    if (code1 & code2) return false;
    const int out = code1 ? code1 : code2;
    Num x, y;
    if (out & (top_bit | bottom_bit)) {
      y = out & top_bit ? ymax : ymin;
      x = x1 + (x2 - x1) * (y - y1) / (y2 - y1);
    } else {
      x = out & right_bit ? xmax : xmin;
      y = y1 + (y2 - y1) * (x - x1) / (x2 - x1);
    }
    if (out == code1) {
      x1 = x;
      y1 = y;
      code1 = outcode(x, y, xmin, ymin, xmax, ymax);
    } else {
      x2 = x;
      y2 = y;
      code2 = outcode(x, y, xmin, ymin, xmax, ymax);
    }
  }
  return true;
}
