// The life of a header compiled for timing: read a batch, time one pass over it, answer, and again.
#pragma once

#include "channel.hpp"
#include "prelude.hpp"
#include "timed_pass.hpp"

namespace clipcount::worker {

template <class Clip>
[[noreturn]] void serve_timings(const Clip& clipper) {
  limit_own_process();
  for (Batch batch{};;) {
    std::uint64_t count = 0;
    read_exactly(&count, sizeof(count));
    read_exactly(&batch.window, sizeof(batch.window));
    batch.segments.resize(count);
    read_exactly(batch.segments.data(), count * sizeof(Segment<double>));
    const Pass pass = timed_pass(clipper, batch);
    write_exactly(&pass, sizeof(pass));
  }
}

}  // namespace clipcount::worker
