#include "runner/machine_process.hpp"

#include <csignal>
#include <cstring>
#include <memory>

#include "base/gave_up.hpp"
#include "base/process.hpp"
#include "runner/misuse.hpp"

namespace clipcount::analysis {
namespace {

class MachineProcess {
 public:
  MachineProcess(std::string name, Worker program, Arithmetic arithmetic)
      : name_(std::move(name)), worker_(std::move(program)), arithmetic_(arithmetic) {}

  std::vector<MachineRun> run(std::span<const MachineInput> inputs) {
    const ClipProblem* const problem = inputs.front().problem;
    inputs = inputs.first(std::min(inputs.size(), worker::largest_batch(*problem)));
    if (vertices_ != problem->vertex_count()) process_.reset();
    vertices_ = problem->vertex_count();
    if (auto runs = exchange(inputs)) return *runs;

    // The process took its answers with it, so the inputs go singly until one kills it again.
    const MachineRun first_death = death_;
    std::vector<MachineRun> runs;
    for (const MachineInput& input : inputs) {
      const bool is_fresh = !process_;
      std::optional<std::vector<MachineRun>> one = exchange({&input, 1});
      if (!one && (is_fresh || !exchange({&input, 1}))) {
        runs.push_back(death_);
        return runs;
      }
      if (!one) break;
      runs.push_back(one->front());
    }
    throw GaveUp(fmt::format("{} failed once on {} ({}), but not in a fresh process", name_, arithmetic_.type.name,
                             text_of(fault_in(first_death).value())));
  }

  [[nodiscard]] std::optional<FaultReport> report_on(const MachineInput& input, const UsersCode& code) const {
    constexpr std::size_t most_text = 1 << 18;
    const std::unique_ptr<Process> process = worker_.start(input.problem->vertex_count());
    process->send(request_for({&input, 1}, /*wants_crash_report=*/true));
    std::string reply;
    process->receive_at_least(most_text, reply, std::chrono::steady_clock::now() + std::chrono::seconds(10));
    if (reply.size() < sizeof(Event)) return std::nullopt;
    std::string_view bytes = reply;
    const auto last = take_from<Event>(bytes);
    const Strings lines = split(bytes, "\n");
    if (last.type == EventType::threw)
      return FaultReport{lines.front(), code.own_places_among({lines.begin() + 1, lines.end()})};
    if (last.type != EventType::dying) return std::nullopt;
    return FaultReport{.misuse = misuse_in(last, code.own_place_among(lines))};
  }

 private:
  // Nothing if the process has died or stalled.
  std::optional<std::vector<MachineRun>> exchange(std::span<const MachineInput> inputs) {
    if (!process_) process_ = worker_.start(vertices_);
    const ClipProblem& problem = *inputs.front().problem;
    process_->send(request_for(inputs));
    const std::size_t run_size = sizeof(worker::RunReport) + (worker::words_in_result(problem) * sizeof(std::uint64_t));

    const Deadline deadline = std::chrono::steady_clock::now() + std::chrono::seconds(10);
    std::string reply;
    std::uint32_t count = 0;
    Process::Received outcome = process_->receive_at_least(sizeof(count), reply, deadline);
    if (outcome == Process::Received::bytes) {
      std::memcpy(&count, reply.data(), sizeof(count));
      count = std::clamp(count, 1U, static_cast<std::uint32_t>(inputs.size()));
      outcome = process_->receive_at_least(sizeof(count) + (count * run_size), reply, deadline);
    }
    if (outcome != Process::Received::bytes) {
      note_death(outcome == Process::Received::end ? process_->finish() : Ending{Ending::Kind::timed_out});
      return std::nullopt;
    }
    std::vector<MachineRun> runs;
    runs.reserve(count);
    for (std::size_t i = 0; i < count; ++i)
      runs.push_back(run_in(std::string_view(reply).substr(sizeof(count) + (i * run_size), run_size), problem));
    return runs;
  }

  [[nodiscard]] std::string request_for(std::span<const MachineInput> inputs, bool wants_crash_report = false) const {
    const auto& [type, fused] = arithmetic_;
    const worker::MachineBatch batch{.is_integer = static_cast<std::uint8_t>(type.is_integer),
                                     .digits = type.digits,
                                     .fused = static_cast<std::uint8_t>(fused),
                                     .wants_crash_report = static_cast<std::uint8_t>(wants_crash_report),
                                     .count = static_cast<std::uint32_t>(inputs.size())};
    std::vector<std::uint64_t> words;
    words.reserve(inputs.size() * 4 * most_axes);
    for (const MachineInput& input : inputs) {
      for (const MachineNumber end : ends_of(input)) words.push_back(worker::to_word(end, type));
      for (const MachineNumber bound : bounds_of(input)) words.push_back(worker::to_word(bound, type));
    }
    return std::string(bytes_of(&batch)).append(bytes_of(words.data(), words.size()));
  }

  [[nodiscard]] MachineRun run_in(std::string_view bytes, const ClipProblem& problem) const {
    const auto report = take_from<worker::RunReport>(bytes);
    const std::uint64_t listed = problem.takes_polygon ? take_from<std::uint64_t>(bytes) : 0;
    if (report.end > RunEnd::fault || report.fault > FailureKind::overrun || listed > problem.result_count())
      throw GaveUp(fmt::format("the process that runs {} sent a reply that makes no sense", name_));
    MachineRun run{
        .end = report.end, .fault = report.fault, .is_unrounded = report.is_unrounded != 0, .work = report.work};
    run.vertices.resize(listed);
    for (MachineNumber& number :
         problem.takes_polygon ? std::span(run.vertices) : std::span(run.ends).first(problem.coordinate_count()))
      number = worker::from_word(take_from<std::uint64_t>(bytes), arithmetic_.type);
    return run;
  }

  // A run that crashes is charged the work of a run that takes as long, so that code which often crashes gets fewer
  // inputs.
  void note_death(const Ending& ending) {
    process_.reset();
    require_was_started(ending);
    if (ending.kind == Ending::Kind::timed_out || ending == Ending{Ending::Kind::killed, SIGPROF}) {
      death_ = {.end = RunEnd::fault, .fault = FailureKind::over_budget, .work = UINT32_MAX};
    } else {
      const int status = ending.kind == Ending::Kind::killed ? -ending.number : ending.number;
      death_ = {.end = RunEnd::fault, .exit_status = status, .work = worker::most_work_in_a_run};
    }
  }

  std::string name_;
  Worker worker_;
  Arithmetic arithmetic_;
  std::unique_ptr<Process> process_;
  std::size_t vertices_ = 0;  // that the process was started for
  MachineRun death_;          // the last one
};

}  // namespace

MachineClipper in_own_process(const std::string& name, const Worker& worker, Arithmetic arithmetic) {
  return std::bind_front(&MachineProcess::run, std::make_shared<MachineProcess>(name, worker, arithmetic));
}

FaultReport fault_report_from(const Worker& worker, const MachineInput& input, Arithmetic arithmetic,
                              const UsersCode& code) {
  return MachineProcess("", worker, arithmetic).report_on(input, code).value_or(FaultReport());
}

Timer timer_in_own_process(const Worker& worker, const ClipProblem& problem) {
  return [worker, process = std::shared_ptr<Process>(worker.start(problem.vertex_count()))](const TimedBatch& batch) {
    const std::uint64_t count = batch.ends.size(), polygons = batch.sizes.size();
    for (const std::string_view part :
         {bytes_of(&count), bytes_of(batch.bounds.data(), batch.problem->bound_count()),
          bytes_of(batch.ends.data(), count), bytes_of(&polygons), bytes_of(batch.sizes.data(), polygons)})
      process->send(part);
    std::string reply;
    const auto outcome =
        process->receive_at_least(sizeof(TimedPass), reply, std::chrono::steady_clock::now() + longest_pass);
    if (outcome == Process::Received::end) throw Stopped({Failure::Kind::crash, process->finish().text()});
    if (outcome == Process::Received::timeout) throw Stopped({Failure::Kind::spin});
    std::string_view bytes = reply;
    return take_from<TimedPass>(bytes);
  };
}

}  // namespace clipcount::analysis
