// Ends a run on machine numbers at an integer's overflow or division by zero, which C and C++ leave undefined.
// The compiler puts in the checks of UndefinedBehaviorSanitizer, and these functions stand in for its runtime.
#pragma once

#include "run_watch.hpp"

// NOLINTBEGIN(readability-identifier-naming, misc-definitions-in-headers): the compiler's names
extern "C" {

#define CLIPCOUNT_TRAP(check, ...)                                                \
  CLIPCOUNT_UNWATCHED void __ubsan_handle_##check##_overflow_abort(__VA_ARGS__) { \
    clipcount::worker::RunWatch::stop(clipcount::worker::FailureKind::overflow);  \
  }
CLIPCOUNT_TRAP(add, void* /*place*/, void* /*left*/, void* /*right*/)
CLIPCOUNT_TRAP(sub, void* /*place*/, void* /*left*/, void* /*right*/)
CLIPCOUNT_TRAP(mul, void* /*place*/, void* /*left*/, void* /*right*/)
CLIPCOUNT_TRAP(negate, void* /*place*/, void* /*number*/)
CLIPCOUNT_TRAP(float_cast, void* /*place*/, void* /*number*/)
#undef CLIPCOUNT_TRAP

CLIPCOUNT_UNWATCHED void __ubsan_handle_divrem_overflow_abort(void* /*place*/, void* /*dividend*/, void* divisor) {
  using clipcount::worker::FailureKind;
  clipcount::worker::RunWatch::stop(divisor == nullptr ? FailureKind::division_by_zero : FailureKind::overflow);
}
}
// NOLINTEND(readability-identifier-naming, misc-definitions-in-headers)
