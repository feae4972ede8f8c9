// Needs --cflags -Ilibrary.
#define clip clip_to_slabs
#include <slabs.h>
#undef clip

int clip(int* x1, int* y1, int* x2, int* y2, int xmin, int ymin, int xmax, int ymax) {
  return xmax >= xmin && clip_to_slabs(x1, y1, x2, y2, xmin, ymin, xmax, ymax);
}
