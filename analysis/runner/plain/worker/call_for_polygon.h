/* The part of call_clip.h that is for a polygon. */

#define CLIPCOUNT_ROOM(count) (CLIPCOUNT_AXES * (4 * (count) + 8))

long clipcount_call(clipcount_number* n, clipcount_number* vertices, unsigned long count, clipcount_number* out) {
  (void)n;
  return (long)CLIPCOUNT_FUNCTION(CLIPCOUNT_PARAMETERS(vertices, count, out, CLIPCOUNT_RESULT, CLIPCOUNT_INPUT, n));
}

/* A pattern after `out` shows a write past its end. */
long clipcount_call_on_words(void* words, unsigned long count, void* result) {
  static const char pattern[] = "These bytes follow the room for the result, and must stay as they are.";
  const unsigned long coordinates = CLIPCOUNT_AXES * count, room = CLIPCOUNT_ROOM(count);
  clipcount_number* const in = (clipcount_number*)__builtin_alloca((coordinates + CLIPCOUNT_BOUNDS) * clipcount_size);
  clipcount_number* const out = (clipcount_number*)__builtin_alloca(room * clipcount_size + sizeof pattern);
  for (unsigned long i = 0; i < coordinates + CLIPCOUNT_BOUNDS; ++i)
    in[i] = clipcount_is_wide ? ((clipcount_number*)words)[i] : (clipcount_number)((double*)words)[i];
  __builtin_memcpy(out + room, pattern, sizeof pattern);
  const long vertices = clipcount_call(in + coordinates, in, count, out);
  if (vertices < 0 || (unsigned long)vertices > room / CLIPCOUNT_AXES ||
      __builtin_memcmp(out + room, pattern, sizeof pattern) != 0)
    return -1;
  for (long i = 0; i < vertices * CLIPCOUNT_AXES; ++i) {
    if (clipcount_is_wide) {
      ((clipcount_number*)result)[i] = out[i];
    } else {
      ((double*)result)[i] = (double)out[i];
    }
  }
  return vertices;
}

/* The checksum is that of timed_pass.hpp. */
__attribute__((flatten)) double clipcount_pass(void* numbers, const unsigned long* counts, unsigned long polygons,
                                               unsigned long* visible) {
  clipcount_number *bounds = (clipcount_number*)numbers, *in = bounds + CLIPCOUNT_BOUNDS;
  unsigned long most = 0, found = 0;
  for (unsigned long i = 0; i < polygons; ++i) most = counts[i] > most ? counts[i] : most;
  clipcount_number* const out = (clipcount_number*)__builtin_alloca(CLIPCOUNT_ROOM(most) * clipcount_size);
  double checksum = 0;
  for (unsigned long i = 0; i < polygons; in += CLIPCOUNT_AXES * counts[i++]) {
    const long vertices = clipcount_call(bounds, in, counts[i], out);
    double area = 0;
    for (long vertex = 2; vertex < vertices; ++vertex) {
      const clipcount_number *to = out + CLIPCOUNT_AXES * vertex, *from = to - CLIPCOUNT_AXES;
      area +=
          ((double)from[0] - out[0]) * ((double)to[1] - out[1]) - ((double)from[1] - out[1]) * ((double)to[0] - out[0]);
    }
    found += vertices > 0;
    checksum += area < 0 ? -area : area;
  }
  *visible = found;
  return checksum;
}
