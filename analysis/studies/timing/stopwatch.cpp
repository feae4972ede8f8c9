#include "studies/timing/stopwatch.hpp"

#include <algorithm>
#include <cstring>

#include "base/bad_input.hpp"
#include "base/process.hpp"
#include "runner/headers/compiler.hpp"
#include "runner/headers/worker/protocol.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::chrono::seconds longest_pass(10);

// The pass ran without a watch on it, so the segments are run again with one.
[[noreturn]] void throw_for_first_fault(const Algorithm& algorithm, const worker::Batch& batch,
                                        const std::string& symptom) {
  const MachineClipper clipper = on_machine(algorithm, {});
  std::vector<MachineInput> inputs;
  for (std::size_t i = 0, numbers = detail::coordinate_count(batch.problem); i < batch.size(); ++i) {
    inputs.push_back(machine_input(batch.problem, std::span(batch.ends).subspan(i * numbers, numbers), batch.bounds));
  }
  const Deadline deadline = std::chrono::steady_clock::now() + longest_pass;
  for (std::size_t done = 0; done < inputs.size() && std::chrono::steady_clock::now() < deadline;) {
    for (const MachineRun& run : clipper(std::span(inputs).subspan(done))) {
      if (run.end != RunEnd::miss && run.end != RunEnd::visible)
        throw NoTiming(algorithm.name, done, inputs[done], fault_in(run).value());
      ++done;
    }
  }
  throw BadInput("{} {} while being timed on double; `clipcount stress` may find the input", algorithm.name, symptom);
}

Timer header_timer(const Algorithm& algorithm) {
  const CompiledHeader compiled = compile_header(algorithm.name, Purpose::timing);
  const auto process = std::make_shared<Process>(Strings{compiled.program}, std::vector{worker::channel});
  return [&algorithm, compiled, process](const worker::Batch& batch) {
    const std::uint64_t count = batch.ends.size();
    for (const std::string_view part : {bytes_of(&count), bytes_of(&batch.bounds), bytes_of(batch.ends.data(), count)})
      process->send(part);
    const Deadline deadline = std::chrono::steady_clock::now() + longest_pass;
    std::string reply;
    if (const auto outcome = process->receive_at_least(sizeof(worker::Pass), reply, deadline);
        outcome != Process::Received::bytes) {
      throw_for_first_fault(algorithm, batch,
                            outcome == Process::Received::end
                                ? "crashed with " + process->finish().text()
                                : fmt::format("did not end in {} s", longest_pass.count()));
    }
    worker::Pass pass;
    std::memcpy(&pass, reply.data(), sizeof(pass));
    return pass;
  };
}

}  // namespace

NoTiming::NoTiming(const std::string& name, std::size_t index, const MachineInput& input, const Failure& fault)
    : BadInput("{} fails on double ({}) for {}, so it cannot be timed", name, text_of(fault),
               input_text(input, NumberType::float64)),
      index_(index) {}

Stopwatch::Stopwatch(const Algorithms& algorithms, std::size_t repeats) : repeats_(repeats) {
  for (const Algorithm* algorithm : algorithms) {
    timers_.push_back(algorithm->is_header ? header_timer(*algorithm)
                                           : native_timer(algorithm->name, algorithm->tolerance.nearest_double()));
  }
}

std::vector<Timing> Stopwatch::time(const worker::Batch& batch) const {
  std::vector<Timing> timings;
  for (const Timer& timer : timers_) timings.push_back({0, 0, timer(batch)});  // also warms the caches
  std::vector<std::vector<double>> nanoseconds(timers_.size());
  for (std::size_t repeat = 0; repeat < repeats_; ++repeat) {
    for (std::size_t i = 0; i < timers_.size(); ++i) {
      nanoseconds[i].push_back(1e9 * timers_[i](batch).seconds / static_cast<double>(batch.size()));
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
