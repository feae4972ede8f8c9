// The life of a compiled header's process: one run after another, until clipcount hangs up.
#pragma once

#include "prelude.hpp"
#include "recorded.hpp"

namespace clipcount::worker {

template <Problem Kind, class Clip>
void run_once(const Clip& clipper) {
  Recorded::begin_run();
  std::vector<Num> inputs;
  while (inputs.size() < detail::coordinate_count(Kind) + detail::bound_count(Kind))
    inputs.emplace_back(Recorded::next_value());
  host.send({.type = EventType::begin, .integers = {static_cast<int>(Kind)}});
  host.flush();  // a crash must not hide the problem
  try {
    const Reporter reporter;
    const auto visible =
        detail::call_flat<Kind>(clipper, inputs.data(), inputs.data() + detail::coordinate_count(Kind));
    if (!visible) return host.send({.type = EventType::rejected});
    for (const Num& coordinate : detail::coordinates_of(*visible)) {
      host.send({.type = EventType::coordinate, .left = coordinate.value().operand()});
    }
    host.send({.type = EventType::visible});
  } catch (...) {
    host.send({.type = EventType::threw});
  }
}

struct Server {
  template <class ProblemConstant, class Clip>
  [[noreturn]] void operator()(ProblemConstant /*problem*/, const Clip& clipper) const {
    limit_own_process();
    for (;;) {
      host.receive();
      run_once<ProblemConstant::value>(clipper);
    }
  }
};

}  // namespace clipcount::worker
