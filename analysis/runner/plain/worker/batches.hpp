// Runs a user's compiled C or C++ on batches of inputs. The program is linked with their code and call_clip.h.
#pragma once

#include <vector>

#include "channel.hpp"
#include "facts.hpp"
#include "own_limits.hpp"

extern "C" const std::array<int, clipcount::worker::fact_count> clipcount_facts;
extern "C" long clipcount_call_on_words(void* words, unsigned long vertices, void* result);

namespace clipcount::worker {

// `make_run(batch, call)` makes one call of the user's function, which gives a MachineRun without its numbers, and
// returns its RunReport.
template <class MakeRun>
[[noreturn]] void serve_batches(MakeRun make_run) {
  limit_own_process();
  const analysis::Signature signature = signature_with(clipcount_facts[key_fact]);
  const std::size_t numbers = signature.number_count(), answer_size = 1 + words_in_result(signature);
  std::vector<std::uint64_t> inputs(largest_batch(signature) * numbers),
      answers(largest_batch(signature) * answer_size);
  for (MachineBatch batch;;) {
    read_exactly(&batch, sizeof(batch));
    read_exactly(inputs.data(), batch.count * numbers * sizeof(inputs[0]));
    restart_spin_timer(seconds_for_a_batch);
    std::uint32_t done = 0;
    for (std::uint32_t work = 0; done < batch.count && work < most_work_in_a_run; ++done) {
      std::uint64_t* const answer = &answers[done * answer_size];
      std::fill_n(answer, answer_size, 0);
      const RunReport report = make_run(batch, [&]() -> analysis::MachineRun {
        const long found = clipcount_call_on_words(&inputs[done * numbers], signature.vertex_count(),
                                                   answer + (signature.takes_polygon ? 2 : 1));
        if (found < 0) return {.end = RunEnd::fault, .fault = FailureKind::overrun};
        if (signature.takes_polygon) answer[1] = static_cast<std::uint64_t>(found) * signature.dimension();
        return {.end = found > 0 ? RunEnd::visible : RunEnd::miss};
      });
      answer[0] = std::bit_cast<std::uint64_t>(report);
      work += report.work;
    }
    if (batch.wants_crash_report != 0) _exit(0);
    write_exactly(&done, sizeof(done));
    write_exactly(answers.data(), done * answer_size * sizeof(answers[0]));
  }
}

}  // namespace clipcount::worker
