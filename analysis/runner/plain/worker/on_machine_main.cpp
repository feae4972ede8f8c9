// The worker for `stress` on C and C++. It stops a run that overflows or does not end, and goes on with the next.
#include "batches.hpp"
#include "overflow_traps.hpp"

int main() {
  using namespace clipcount::worker;
  RunWatch::start_ticking();
  serve_batches([](const MachineBatch& batch, const auto& call) {
    if (batch.wants_crash_report != 0) begin_fault_report();
    return RunWatch::report_on(RunWatch::watch(call));
  });
}
