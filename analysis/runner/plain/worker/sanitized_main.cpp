// The worker for C and C++ that was compiled with the sanitizers. It dies at the first undefined behaviour.
#define CLIPCOUNT_CHECKED
#include "batches.hpp"
#include "crash_report.hpp"

// These stand in for the runtime of UndefinedBehaviorSanitizer. None needs its arguments.
// NOLINTBEGIN(readability-identifier-naming): the compiler's names
#define CLIPCOUNT_CHECK(name, misuse) \
  extern "C" void __ubsan_handle_##name##_abort() { clipcount::worker::die_of(clipcount::worker::Misuse::misuse); }
CLIPCOUNT_CHECK(out_of_bounds, out_of_bounds)
CLIPCOUNT_CHECK(add_overflow, integer_operation)
CLIPCOUNT_CHECK(sub_overflow, integer_operation)
CLIPCOUNT_CHECK(mul_overflow, integer_operation)
CLIPCOUNT_CHECK(negate_overflow, integer_operation)
CLIPCOUNT_CHECK(divrem_overflow, integer_operation)
CLIPCOUNT_CHECK(shift_out_of_bounds, integer_operation)
CLIPCOUNT_CHECK(invalid_builtin, integer_operation)
CLIPCOUNT_CHECK(load_invalid_value, invalid_bool)
// NOLINTEND(readability-identifier-naming)

int main() {
  using namespace clipcount::worker;
  catch_fatal_signals();
  serve_batches([](const MachineBatch& batch, const auto& call) {
    wants_crash_report = wants_crash_place = batch.wants_crash_report != 0;
    const clipcount::analysis::MachineRun run = call();
    return RunReport{.end = run.end, .fault = run.fault};
  });
}
