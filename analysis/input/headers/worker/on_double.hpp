// The life of a header compiled on plain double, to be checked against its recording: read an input, clip it, answer.
#pragma once

#include "channel.hpp"
#include "prelude.hpp"

namespace clipcount::worker {

template <Problem Kind, class Clip>
[[noreturn]] void serve_on_double(const Clip& clipper) {
  limit_own_process();
  for (DoubleInput input;;) {
    read_exactly(&input, sizeof(input));
    restart_spin_timer();
    DoubleResult result;
    if (const auto visible = detail::call_flat<Kind>(clipper, input.ends.data(), input.bounds.data())) {
      std::size_t place = 0;
      for (const double coordinate : detail::coordinates_of(*visible)) result.ends[place++] = coordinate;
      result.is_visible = true;
    }
    write_exactly(&result, sizeof(result));
  }
}

}  // namespace clipcount::worker
