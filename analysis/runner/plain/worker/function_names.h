/* Read after a user's C or C++ file, so that Clang's syntax tree shows what its macros have made of the three names. */
#define CLIPCOUNT_QUOTED(name) #name
#define CLIPCOUNT_EXPANDED(name) CLIPCOUNT_QUOTED(name)
static const char* const clipcount_function_names[] = {CLIPCOUNT_EXPANDED(clip), CLIPCOUNT_EXPANDED(hits),
                                                       CLIPCOUNT_EXPANDED(clip_polygon)};
