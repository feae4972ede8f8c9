// The life of a compiled header's process: one run after another, until clipcount hangs up.
#pragma once

#include <sys/resource.h>

#include "prelude.hpp"
#include "recorded.hpp"

namespace clipcount::worker {

using Clip = std::optional<Segment<Num>> (*)(Segment<Num>, const Window<Num>&);

inline void run_once(Clip clipper) {
  const auto input = [] { return Num(Recorded::next_value()); };
  Recorded::begin_run();
  const Segment<Num> segment{input(), input(), input(), input()};
  const Window<Num> window{input(), input(), input(), input()};
  try {
    const Reporter reporter;
    const std::optional<Segment<Num>> visible = clipper(segment, window);
    if (!visible) return host.send({.type = EventType::rejected});
    for (const Num& coordinate : {visible->x1, visible->y1, visible->x2, visible->y2}) {
      host.send({.type = EventType::coordinate, .left = coordinate.value().operand()});
    }
    host.send({.type = EventType::visible});
  } catch (...) {
    host.send({.type = EventType::threw});
  }
}

[[noreturn]] inline void serve(Clip clipper) {
  constexpr rlim_t most_memory = rlim_t{1} << 30;
  const rlimit memory{most_memory, most_memory};
  const rlimit no_core_file{0, 0};
  setrlimit(RLIMIT_DATA, &memory);
  setrlimit(RLIMIT_CORE, &no_core_file);
  for (;;) {
    host.receive();
    run_once(clipper);
  }
}

}  // namespace clipcount::worker

// A header may hold a test program of its own.
#define main clipcount_unused_main
