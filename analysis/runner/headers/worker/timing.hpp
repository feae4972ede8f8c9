// The life of a header compiled for timing: read a batch, time one pass over it, answer, and again.
#pragma once

#include "channel.hpp"
#include "prelude.hpp"
#include "problems/definitions/timed_pass.hpp"

namespace clipcount::worker {

template <class Definition, class Clip>
[[noreturn]] void serve_timings(const Clip& clipper) {
  limit_own_process();
  for (analysis::TimedBatch batch{};;) {
    std::uint64_t count = 0;
    read_exactly(&count, sizeof(count));
    batch.bounds.resize(sized(Definition::signature).bound_count());
    read_exactly(batch.bounds.data(), batch.bounds.size() * sizeof(double));
    batch.ends.resize(count);
    read_exactly(batch.ends.data(), count * sizeof(double));
    read_exactly(&count, sizeof(count));
    batch.sizes.resize(count);
    read_exactly(batch.sizes.data(), count * sizeof(count));
    const analysis::TimedPass pass = analysis::timed_pass<Definition>(clipper, batch);
    write_exactly(&pass, sizeof(pass));
  }
}

}  // namespace clipcount::worker
