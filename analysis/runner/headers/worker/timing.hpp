// The life of a header compiled for timing: read a batch, time one pass over it, answer, and again.
#pragma once

#include "channel.hpp"
#include "prelude.hpp"
#include "timed_pass.hpp"

namespace clipcount::worker {

template <Problem Kind, class Clip>
[[noreturn]] void serve_timings(const Clip& clipper) {
  limit_own_process();
  for (Batch batch{};;) {
    std::uint64_t count = 0;
    read_exactly(&count, sizeof(count));
    read_exactly(&batch.bounds, sizeof(batch.bounds));
    batch.ends.resize(count);
    read_exactly(batch.ends.data(), count * sizeof(double));
    const Pass pass = timed_pass<Kind>(clipper, batch);
    write_exactly(&pass, sizeof(pass));
  }
}

}  // namespace clipcount::worker
