// A yes-or-no test on pixels that rounds nothing, and is too wide to overflow.
typedef __int128 Wide;

static int is_past(Wide a, Wide low, Wide high) { return a > high; }

static int misses_slab(Wide first, Wide second, Wide low, Wide high) {
  return (first < low && second < low) || (is_past(first, low, high) && is_past(second, low, high));
}

int hits(int x1, int y1, int x2, int y2, int xmin, int ymin, int xmax, int ymax) {
  if (misses_slab(x1, x2, xmin, xmax) || misses_slab(y1, y2, ymin, ymax)) return 0;

  // The line passes the window if two opposite corners are on one side of it.
  const Wide dx = (Wide)x2 - x1, dy = (Wide)y2 - y1;
  const Wide leftmost = dx * ((Wide)(dx < 0 ? ymin : ymax) - y1) - dy * ((Wide)(dy < 0 ? xmax : xmin) - x1);
  const Wide rightmost = dx * ((Wide)(dx < 0 ? ymax : ymin) - y1) - dy * ((Wide)(dy < 0 ? xmin : xmax) - x1);
  return leftmost >= 0 && rightmost <= 0;
}
