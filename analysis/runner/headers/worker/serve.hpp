// The life of a compiled header's process: one run after another, until clipcount hangs up.
#pragma once

#include "prelude.hpp"
#include "recorded.hpp"

extern "C" inline int clipcount_change() { return clipcount::worker::chosen_change; }

namespace clipcount::worker {

template <class Definition, class Clip>
void run_once(const Clip& clipper) {
  Recorded::begin_run();
  const std::size_t coordinates = sized(Definition::signature).coordinate_count(),
                    bounds = sized(Definition::signature).bound_count();
  std::vector<Num> inputs;
  inputs.reserve(coordinates + bounds);
  while (inputs.size() < coordinates + bounds) inputs.emplace_back(Recorded::next_value());
  const auto subject = Definition::subject_from(inputs.data(), coordinates);
  const auto window = Definition::window_from(inputs.data() + coordinates, bounds);
  CycleWatch::note_heap();
  host.send({.type = EventType::begin, .number = static_cast<int>(Definition::signature.key)});
  host.flush();  // a crash must not hide the problem
  const Reporter reporter;
  const auto visible = Definition::call(clipper, subject, window);
  if (!visible) return host.send({.type = EventType::rejected});
  for (const Num& coordinate : analysis::coordinates_of(*visible)) {
    host.send({.type = EventType::coordinate, .left = coordinate.value().operand()});
  }
  host.send({.type = EventType::visible});
}

struct Server {
  template <class Definition, class Clip>
  [[noreturn]] void operator()(Definition /*definition*/, const Clip& clipper) const {
    limit_own_process();
    catch_fatal_signals();
    std::set_terminate(report_uncaught_exception);
    for (;;) {
      const RunKind kind = receive_start_of_run();
      wants_crash_place = kind == RunKind::placing_crash || kind == RunKind::placing_steps;
      host.add_calls_under_way = kind == RunKind::placing_steps ? add_places_of_calls : nullptr;
      if (kind == RunKind::cycle_test) {
        CycleTest test;
        read_exactly(&test, sizeof(test));
        CycleWatch::begin(test, __builtin_frame_address(0));
      }
      run_once<Definition>(clipper);
    }
  }
};

}  // namespace clipcount::worker
