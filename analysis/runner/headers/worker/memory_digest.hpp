// A digest of the process's own memory, to see whether a run has come back to an earlier state.
#pragma once

#include <cstdint>

// The compiler adds neither its checks nor its calls to the watch on a run to such a function. So that function may
// call only the C library and others like it.
#if defined(__clang__)
#define CLIPCOUNT_UNWATCHED __attribute__((no_sanitize("address", "coverage")))
#elif __has_attribute(no_sanitize_coverage)
#define CLIPCOUNT_UNWATCHED __attribute__((no_sanitize_address, no_sanitize_coverage))
#elif defined(CLIPCOUNT_WATCHED) || defined(CLIPCOUNT_BLOCKS_WATCHED)
#error "this compiler cannot leave a function out of -fsanitize-coverage"
#else
#define CLIPCOUNT_UNWATCHED __attribute__((no_sanitize_address))
#endif

extern "C" char __data_start[], _end[];  // NOLINT(readability-identifier-naming): the linker's names

namespace clipcount::worker {

// FNV-1a, since nothing may be linked in.
CLIPCOUNT_UNWATCHED inline std::uint64_t digest_of(const char* from, const char* to, std::uint64_t digest) {
  for (; from < to; ++from) digest = (digest ^ static_cast<unsigned char>(*from)) * 0x100000001b3;
  return digest;
}

// Thread-local variables are not among them.
CLIPCOUNT_UNWATCHED inline std::uint64_t digest_of_statics() { return digest_of(__data_start, _end, 0); }

}  // namespace clipcount::worker
