// Notes which blocks of the header's code run between two events, so that a branch on a plain int or bool is seen.
//
// The compiler calls the watch at the start of every block. Without optimisation, every `if` has blocks of its own.
#pragma once

#include <cstdint>

#include "memory_digest.hpp"

// For our own code that branches on where a number came from, which is no branch of the header's.
#if defined(__clang__)
#define CLIPCOUNT_NOT_A_BLOCK __attribute__((no_sanitize("coverage")))
#elif __has_attribute(no_sanitize_coverage)
#define CLIPCOUNT_NOT_A_BLOCK __attribute__((no_sanitize_coverage))
#else
#define CLIPCOUNT_NOT_A_BLOCK
#endif

namespace clipcount::worker {

// The digest is thread-local, which is outside the memory that the test for a cycle compares.
inline constinit thread_local std::uint32_t blocks_so_far = 0;

}  // namespace clipcount::worker

#ifdef CLIPCOUNT_BLOCKS_WATCHED
// The place is taken relative to this function, so that it is the same in every process.
// NOLINTNEXTLINE(readability-identifier-naming, misc-definitions-in-headers): the compiler's name
extern "C" CLIPCOUNT_UNWATCHED void __sanitizer_cov_trace_pc() {
  using clipcount::worker::blocks_so_far;
  blocks_so_far = ((blocks_so_far << 7) | (blocks_so_far >> 25)) * 0x9e3779b1 +
                  static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(__builtin_return_address(0)) -
                                             reinterpret_cast<std::uintptr_t>(&__sanitizer_cov_trace_pc));
}
#endif
