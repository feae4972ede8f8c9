// Cohen-Sutherland, with its constants outside the functions.
enum { LEFT = 1, RIGHT = 2, BOTTOM = 4, TOP = 8 };

static int outcode(double x, double y, double xmin, double ymin, double xmax, double ymax) {
  int code = 0;
  if (x < xmin) code |= LEFT;
  if (x > xmax) code |= RIGHT;
  if (y < ymin) code |= BOTTOM;
  if (y > ymax) code |= TOP;
  return code;
}

int clip(double* x1, double* y1, double* x2, double* y2, double xmin, double ymin, double xmax, double ymax) {
  int code1 = outcode(*x1, *y1, xmin, ymin, xmax, ymax);
  int code2 = outcode(*x2, *y2, xmin, ymin, xmax, ymax);
  while (code1 | code2) {
    if (code1 & code2) return 0;
    const int out = code1 ? code1 : code2;
    double x, y;
    if (out & (TOP | BOTTOM)) {
      y = out & TOP ? ymax : ymin;
      x = *x1 + (*x2 - *x1) * (y - *y1) / (*y2 - *y1);
    } else {
      x = out & RIGHT ? xmax : xmin;
      y = *y1 + (*y2 - *y1) * (x - *x1) / (*x2 - *x1);
    }
    if (out == code1) {
      *x1 = x;
      *y1 = y;
      code1 = outcode(x, y, xmin, ymin, xmax, ymax);
    } else {
      *x2 = x;
      *y2 = y;
      code2 = outcode(x, y, xmin, ymin, xmax, ymax);
    }
  }
  return 1;
}
