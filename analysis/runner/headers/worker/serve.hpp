// The life of a compiled header's process: one run after another, until clipcount hangs up.
#pragma once

#include "prelude.hpp"
#include "recorded.hpp"

namespace clipcount::worker {

template <std::size_t... Index>
auto new_inputs(std::index_sequence<Index...> /*places*/) {
  return std::array{(static_cast<void>(Index), Num(Recorded::next_value()))...};
}

template <Problem Kind, class Clip>
void run_once(const Clip& clipper) {
  constexpr std::size_t coordinates = detail::coordinate_count(Kind);
  Recorded::begin_run();
  const auto inputs = new_inputs(std::make_index_sequence<coordinates + detail::bound_count(Kind)>());
  host.send({.type = EventType::begin, .integers = {static_cast<int>(Kind)}});
  host.flush();  // a crash must not hide the problem
  try {
    const Reporter reporter;
    const auto visible = detail::call_flat<Kind>(clipper, inputs.data(), inputs.data() + coordinates);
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
    catch_fatal_signals();
    for (;;) {
      const auto kind = static_cast<RunKind>(host.receive());
      wants_places = kind == RunKind::with_places;
      if (kind == RunKind::cycle_test) {
        CycleTest test;
        read_exactly(&test, sizeof(test));
        CycleWatch::begin(test, __builtin_frame_address(0));
      }
      run_once<ProblemConstant::value>(clipper);
    }
  }
};

}  // namespace clipcount::worker
