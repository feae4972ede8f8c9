#include "studies/timing/stopwatch.hpp"

#include <algorithm>
#include <cstring>

#include "base/bad_input.hpp"
#include "base/process.hpp"
#include "input/headers/compiler.hpp"
#include "input/headers/worker/protocol.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {
namespace {

Timer header_timer(const std::string& name) {
  const CompiledHeader compiled = compile_header(name, Purpose::timing);
  const auto process = std::make_shared<Process>(Strings{compiled.program}, std::vector{worker::channel});
  return [name, compiled, process](const worker::Batch& batch) {
    constexpr std::chrono::seconds longest_pass(10);
    const std::uint64_t count = batch.segments.size();
    for (const std::string_view part :
         {bytes_of(&count), bytes_of(&batch.window), bytes_of(batch.segments.data(), count)})
      process->send(part);
    const Deadline deadline = std::chrono::steady_clock::now() + longest_pass;
    std::string reply;
    if (const auto outcome = process->receive_at_least(sizeof(worker::Pass), reply, deadline);
        outcome != Process::Received::bytes) {
      throw BadInput("{} {} while being timed on double; `clipcount verify` may find the input", name,
                     outcome == Process::Received::end ? "crashed with " + process->finish().text()
                                                       : fmt::format("did not end in {} s", longest_pass.count()));
    }
    worker::Pass pass;
    std::memcpy(&pass, reply.data(), sizeof(pass));
    return pass;
  };
}

}  // namespace

Stopwatch::Stopwatch(const Algorithms& algorithms, std::size_t repeats) : repeats_(repeats) {
  for (const Algorithm* algorithm : algorithms) {
    require_planar(*algorithm);
    timers_.push_back(algorithm->is_header ? header_timer(algorithm->name)
                                           : native_timer(algorithm->name, algorithm->tolerance.nearest_double()));
  }
}

std::vector<Timing> Stopwatch::time(const worker::Batch& batch) const {
  std::vector<Timing> timings;
  for (const Timer& timer : timers_) timings.push_back({0, 0, timer(batch)});  // also warms the caches
  std::vector<std::vector<double>> nanoseconds(timers_.size());
  for (std::size_t repeat = 0; repeat < repeats_; ++repeat) {
    for (std::size_t i = 0; i < timers_.size(); ++i) {
      nanoseconds[i].push_back(1e9 * timers_[i](batch).seconds / static_cast<double>(batch.segments.size()));
    }
  }
  for (std::size_t i = 0; i < timers_.size(); ++i) {
    std::ranges::sort(nanoseconds[i]);
    timings[i].nanoseconds = nanoseconds[i][repeats_ / 2];
    timings[i].spread = nanoseconds[i][repeats_ - 1 - (repeats_ / 4)] - nanoseconds[i][repeats_ / 4];
  }
  return timings;
}

}  // namespace clipcount::analysis
