// The life of a header compiled for timing: read a batch, time one pass over it, answer, and again.
#pragma once

#include <unistd.h>

#include "prelude.hpp"
#include "protocol.hpp"
#include "timed_pass.hpp"

namespace clipcount::worker {

inline void read_exactly(void* into, std::size_t size) {
  for (auto* at = static_cast<char*>(into); size > 0;) {
    const ssize_t got = read(channel, at, size);
    if (got <= 0) _exit(0);
    at += got;
    size -= static_cast<std::size_t>(got);
  }
}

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
    if (write(channel, &pass, sizeof(pass)) != sizeof(pass)) _exit(0);
  }
}

}  // namespace clipcount::worker
