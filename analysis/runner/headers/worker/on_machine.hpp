// The life of a header compiled on machine numbers: read a batch of inputs, clip them, answer, and again.
#pragma once

#include <clipcount/counted/detail/emulated.hpp>
#include <iosfwd>

#include "channel.hpp"
#include "prelude.hpp"
#include "run_watch.hpp"

namespace clipcount::detail {

// Lets a header's debugging output compile.
template <class Char, class Traits>
std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out,
                                             const Counted<Emulated>& /*number*/) {
  return out;
}

}  // namespace clipcount::detail

namespace clipcount::worker {

using EmulatedNumber = Counted<detail::Emulated>;

template <class Definition, class Num, class Clip>
[[noreturn]] void serve_on_machine(const Clip& clipper) {
  limit_own_process();
#ifdef CLIPCOUNT_WATCHED
  RunWatch::start_ticking();
#endif
  std::array<analysis::MachineInput, largest_batch> inputs;
  std::array<analysis::MachineRun, largest_batch> runs;
  for (MachineBatch batch;;) {
    read_exactly(&batch, sizeof(batch));
    read_exactly(inputs.data(), batch.count * sizeof(inputs[0]));
    restart_spin_timer(seconds_for_a_batch);
    detail::emulation = {batch.arithmetic};
    std::uint32_t done = 0;
    for (std::uint32_t work = 0; done < batch.count && work < most_work_in_a_run; work += runs[done++].work) {
      runs[done] = RunWatch::watch([&] { return analysis::run_on_machine<Definition, Num>(clipper, inputs[done]); });
    }
    write_exactly(&done, sizeof(done));
    write_exactly(runs.data(), done * sizeof(runs[0]));
  }
}

}  // namespace clipcount::worker
