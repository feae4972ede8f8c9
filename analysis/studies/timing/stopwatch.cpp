#include "studies/timing/stopwatch.hpp"

#include <algorithm>
#include <cstring>

#include "base/bad_input.hpp"
#include "base/process.hpp"
#include "problems/machine/moves.hpp"
#include "runner/machine_process.hpp"
#include "runner/protocol/messages.hpp"

namespace clipcount::analysis {
namespace {

// The pass ran without a watch on it, so the segments are run again with one.
[[noreturn]] void throw_for_first_fault(const Algorithm& algorithm, const TimedBatch& batch,
                                        const std::string& symptom) {
  if (usual_type_of(&algorithm) != NumberType::float64)
    throw BadInput("{} {} while being timed; `clipcount stress` may find the input", algorithm.name, symptom);
  const MachineClipper clipper = algorithm.on_machine({});
  std::vector<MachineInput> inputs;
  for (const std::span<const double> ends : subjects_in(batch))
    inputs.push_back(machine_input(*batch.problem, ends, batch.bounds));
  const Deadline deadline = std::chrono::steady_clock::now() + longest_pass;
  for (std::size_t done = 0; done < inputs.size() && std::chrono::steady_clock::now() < deadline;) {
    for (const MachineRun& run :
         clipper(std::span(inputs).subspan(done, batch.sizes.empty() ? std::dynamic_extent : 1))) {
      if (run.end != RunEnd::miss && run.end != RunEnd::visible)
        throw NoTiming(algorithm.name, done, inputs[done], fault_in(run).value());
      ++done;
    }
  }
  throw BadInput("{} {} while being timed on double; `clipcount stress` may find the input", algorithm.name, symptom);
}

Timer timer_for(const Algorithm& algorithm) {
  const auto* users = algorithm.as<UsersAlgorithm>();
  if (users == nullptr) return native_timer(algorithm.name, algorithm.problem(), algorithm.tolerance.nearest_double());
  return [users, timer = users->timer()](const TimedBatch& batch) {
    try {
      return timer(batch);
    } catch (const Stopped& stopped) {
      const Failure& failure = stopped.failure();
      throw_for_first_fault(*users, batch,
                            failure.kind == Failure::Kind::crash
                                ? "crashed with " + failure.detail
                                : fmt::format("did not end in {} s", longest_pass.count()));
    }
  };
}

}  // namespace

NoTiming::NoTiming(const std::string& name, std::size_t index, const MachineInput& input, const Failure& fault)
    : BadInput("{} fails on double ({}) for {}, so it cannot be timed", name, text_of(fault),
               input_text(input, NumberType::float64)),
      index_(index) {}

Stopwatch::Stopwatch(const Algorithms& algorithms, std::size_t repeats) : repeats_(repeats) {
  for (const Algorithm* algorithm : algorithms) timers_.push_back(timer_for(*algorithm));
}

std::vector<TimedPass> Stopwatch::run_once(const TimedBatch& batch) const {
  std::vector<TimedPass> passes;
  for (const Timer& timer : timers_) passes.push_back(timer(batch));
  return passes;
}

std::vector<Timing> Stopwatch::time(const TimedBatch& batch) const {
  std::vector<Timing> timings;
  for (const TimedPass& pass : run_once(batch)) timings.push_back({0, 0, pass});  // also warms the caches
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
