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

constexpr std::chrono::seconds longest_pass(10);

// The pass ran without a watch on it, so the segments are run again with one.
[[noreturn]] void throw_for_first_fault(const Algorithm& algorithm, const worker::Batch& batch,
                                        const std::string& symptom) {
  const MachineClipper clipper = on_machine(algorithm, {});
  const auto& [xmin, ymin, xmax, ymax] = batch.window;
  std::vector<MachineInput> inputs;
  for (const auto& [x1, y1, x2, y2] : batch.segments) inputs.push_back({{x1, y1, x2, y2}, {xmin, ymin, xmax, ymax}});
  const Deadline deadline = std::chrono::steady_clock::now() + longest_pass;
  for (std::size_t done = 0; done < inputs.size() && std::chrono::steady_clock::now() < deadline;) {
    for (const MachineRun& run : clipper(std::span(inputs).subspan(done))) {
      if (run.end != RunEnd::miss && run.end != RunEnd::visible)
        throw NoTiming(algorithm.name, inputs[done], fault_in(run).value());
      ++done;
    }
  }
  throw BadInput("{} {} while being timed on double; `clipcount stress` may find the input", algorithm.name, symptom);
}

Timer header_timer(const Algorithm& algorithm) {
  const CompiledHeader compiled = compile_header(algorithm.name, Purpose::timing);
  const auto process = std::make_shared<Process>(Strings{compiled.program}, std::vector{worker::channel});
  return [&algorithm, compiled, process](const worker::Batch& batch) {
    const std::uint64_t count = batch.segments.size();
    for (const std::string_view part :
         {bytes_of(&count), bytes_of(&batch.window), bytes_of(batch.segments.data(), count)})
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

NoTiming::NoTiming(const std::string& name, const MachineInput& input, const Failure& fault)
    : BadInput("{} fails on double ({}) for {} in window {}, so it cannot be timed", name, text_of(fault),
               machine_list_text(ends_in(Problem::segment, input.ends), NumberType::float64),
               machine_list_text(input.bounds, NumberType::float64)),
      segment_{input.ends[0], input.ends[1], input.ends[2], input.ends[3]} {}

Stopwatch::Stopwatch(const Algorithms& algorithms, std::size_t repeats) : repeats_(repeats) {
  for (const Algorithm* algorithm : algorithms) {
    require_planar(*algorithm);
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
