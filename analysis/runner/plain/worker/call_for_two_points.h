/* The part of call_clip.h that is for a segment, a line or a ray. */

/* The first numbers of `n` hold any result afterwards. */
long clipcount_call(clipcount_number* n, clipcount_number* vertices, unsigned long count, clipcount_number* out) {
  (void)out;
  return CLIPCOUNT_FUNCTION(CLIPCOUNT_PARAMETERS(vertices, count, out, CLIPCOUNT_RESULT, CLIPCOUNT_INPUT, n)) ? 1 : 0;
}

long clipcount_call_on_words(void* words, unsigned long count, void* result) {
  clipcount_number n[clipcount_inputs];
  clipcount_number* const vertices = (clipcount_number*)((double*)words + clipcount_inputs);
  if (clipcount_is_wide) {
    const long is_visible = clipcount_call((clipcount_number*)words, vertices, count, 0);
    __builtin_memcpy(result, words, CLIPCOUNT_RESULTS * sizeof(double));
    return is_visible;
  }
  for (unsigned long i = 0; CLIPCOUNT_TAKES_VERTICES && i < 2 * count; ++i) { /* in place, since no type is wider */
    double word;
    __builtin_memcpy(&word, (double*)words + clipcount_inputs + i, sizeof word);
    const clipcount_number number = (clipcount_number)word;
    __builtin_memcpy(vertices + i, &number, sizeof number);
  }
#pragma unroll
  for (int i = 0; i < clipcount_inputs; ++i) n[i] = (clipcount_number)((double*)words)[i];
  if (!clipcount_call(n, vertices, count, 0)) return 0;
#pragma unroll
  for (int i = 0; i < CLIPCOUNT_RESULTS; ++i) ((double*)result)[i] = (double)n[i];
  return 1;
}

__attribute__((flatten)) double clipcount_pass(void* numbers, const unsigned long* counts, unsigned long segments,
                                               unsigned long* visible) {
  const unsigned long count = counts[0];
  clipcount_number *bounds = (clipcount_number*)numbers, *ends = bounds + CLIPCOUNT_BOUNDS + 2 * count;
  unsigned long found = 0;
  double checksum = 0;
  for (; segments > 0; --segments, ends += CLIPCOUNT_COORDINATES) {
    clipcount_number n[clipcount_inputs];
#pragma unroll
    for (int i = 0; i < clipcount_inputs; ++i)
      n[i] = i < CLIPCOUNT_COORDINATES ? ends[i] : bounds[i - CLIPCOUNT_COORDINATES];
    if (!clipcount_call(n, bounds, count, 0)) continue;
    ++found;
    double sum = 0;
#pragma unroll
    for (int axis = 0; axis < CLIPCOUNT_RESULTS / 2; ++axis)
      sum += (axis + 1) * ((double)n[axis] + (double)n[CLIPCOUNT_RESULTS / 2 + axis]);
    checksum += sum;
  }
  *visible = found;
  return checksum;
}
