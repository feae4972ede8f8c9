// The life of a header compiled on machine numbers: read a batch of inputs, clip them, answer, and again.
#pragma once

#include <clipcount/counted/detail/emulated.hpp>
#include <iosfwd>

#include "channel.hpp"
#include "overflow_traps.hpp"
#include "prelude.hpp"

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
  constexpr bool takes_polygon = Definition::signature.takes_polygon;
  const analysis::Signature signature = sized(Definition::signature);
  const std::size_t coordinates = (takes_polygon ? signature : Definition::signature).coordinate_count(),
                    bounds = signature.bound_count(), answer_size = 1 + words_in_result(signature);
  auto inputs = RunWatch::own_buffer<std::uint64_t>(largest_batch(signature) * (coordinates + bounds));
  auto answers = RunWatch::own_buffer<std::uint64_t>(largest_batch(signature) * answer_size);
  auto numbers = RunWatch::own_buffer<analysis::MachineNumber>(coordinates + bounds);
  const std::span<const analysis::MachineNumber> input = numbers;
  for (MachineBatch batch;;) {
    read_exactly(&batch, sizeof(batch));
    read_exactly(inputs.data(), batch.count * (coordinates + bounds) * sizeof(inputs[0]));
    restart_spin_timer(seconds_for_a_batch);
    if (batch.wants_crash_report != 0) begin_fault_report();
    // The watch is called at every branch here too, so the compiler is helped to leave few.
    const detail::NumberType type = std::is_floating_point_v<Num>
                                        ? detail::NumberType::float64
                                        : detail::NumberType{"", batch.is_integer != 0, batch.digits};
    detail::emulation = {{type, batch.fused != 0}};
    std::uint32_t done = 0;
    for (std::uint32_t work = 0; done < batch.count && work < most_work_in_a_run; ++done) {
#pragma GCC unroll 16
      for (std::size_t i = 0; i < coordinates + bounds; ++i)
        numbers[i] = from_word(inputs[(done * (coordinates + bounds)) + i], type);
      const analysis::MachineRun run = RunWatch::watch([&] {
        return analysis::run_on_machine<Definition, Num>(clipper, input.first(coordinates), input.last(bounds));
      });
      std::uint64_t* answer = &answers[done * answer_size];
      *answer++ = std::bit_cast<std::uint64_t>(RunWatch::report_on(run));
      if (takes_polygon) *answer++ = run.vertices.size();
      const std::span<const analysis::MachineNumber> result =
          takes_polygon ? std::span(run.vertices) : std::span(run.ends).first(coordinates);
      const std::size_t count = result.size();
#pragma GCC unroll 16
      for (std::size_t i = 0; i < count; ++i) answer[i] = to_word(result[i], type);
      work += run.work;
    }
    if (batch.wants_crash_report != 0) _exit(0);
    write_exactly(&done, sizeof(done));
    write_exactly(answers.data(), done * answer_size * sizeof(answers[0]));
  }
}

}  // namespace clipcount::worker
