#include "runner/users_algorithm.hpp"

#include "base/attempt.hpp"
#include "catalogue/run.hpp"
#include "runner/against_double.hpp"
#include "runner/front_ends.hpp"
#include "runner/machine_process.hpp"
#include "runner/worker_recording.hpp"

namespace clipcount::analysis {
namespace {

class AlgorithmInFile final : public UsersAlgorithm {
 public:
  AlgorithmInFile(std::shared_ptr<const UsersCode> code, const std::shared_ptr<WorkerRecording>& recorded,
                  const UsersCodeOptions& options)
      : UsersAlgorithm({}, varied(recorded->problem(), options.variation), recorded),
        code_(std::move(code)),
        recorded_(recorded.get()) {
    name = recorded->name;
    printed_name = FilePath(name).stem();
    printed_name[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(printed_name[0])));
    caveats = code_->caveats();
    is_ieee = options.ieee;
    takes_integers_too = code_->takes_integers_too();
    own_type = recorded->own_type();
    if (own_type && own_type->is_integer)
      caveats.push_back({"", fmt::format(" has {} coordinates. Here its integers are read as real numbers, and "
                                         "conversions and rounding as changing nothing; stress runs it as it is.",
                                         own_type->name)});
    if (!options.compiler_flags.empty()) flags += " --cflags " + shell_word(options.compiler_flags);
    if (own_type && !options.counted_function.empty()) {
      flags += " --count-in " + shell_word(options.counted_function);
      caveats.push_back({"In ", fmt::format(", only what happens inside {} is counted.", options.counted_function)});
    }
  }

  [[nodiscard]] MachineClipper on_machine(Arithmetic arithmetic) const override {
    if (own_type && !arithmetic.is_native(*own_type) && !(takes_integers_too && arithmetic.type.is_integer))
      throw CompileError(BadInput("{0} is written on {1}, and runs only on that{2}; give --number {1}, without --fma",
                                  name, own_type->name, takes_integers_too ? " or on integers" : ""));
    try {
      return in_own_process(name, code_->for_machine(arithmetic), arithmetic);
    } catch (const CompileError& error) {
      throw CompileError(error.at(fmt::format("on {}", arithmetic.type.name)));
    }
  }

  [[nodiscard]] std::unique_ptr<Algorithm> copy() const override { return std::make_unique<AlgorithmInFile>(*this); }
  [[nodiscard]] Timer timer() const override { return timer_in_own_process(code_->for_timing()); }

  // The numbers repeat, and so does all else that the code remembers.
  [[nodiscard]] bool runs_in_a_cycle(const Input<Rational>& input) const override {
    const std::shared_ptr<const TracedRun> trace = run_exactly(*this, input, Tracing::steps).trace;
    const std::optional<Repetition> repetition = repetition_in(trace->steps);
    if (!repetition || trace->has_nan_literal) return false;  // the test takes no number for NaN
    // Late in the run, when what earlier calls left on the stack has been overwritten.
    const std::size_t steps = trace->steps.size(), start = std::max(repetition->start + 1, steps / 2);
    return recorded_->memory_repeats({start, repetition->period, std::min(steps, start + (64 * repetition->period))},
                                     trace->answers);
  }

  [[nodiscard]] DoubleCheck check_on_double(const std::vector<MachineInput>& inputs) const override {
    return check_against_double(*this, *code_, inputs);
  }

  // The sanitizers would also stop a run at an overflow of coordinates, which is a fault of its own.
  [[nodiscard]] std::optional<Failure> misuse_on(const MachineInput& input) const override {
    std::optional<Failure> fault;
    if (why_it_fails([&] { fault = run_emulated(*this, input, {own_type.value()}).fault; })) return std::nullopt;
    if (fault) return fault->kind == Failure::Kind::undefined_behaviour ? fault : std::nullopt;
    const CrossChecks checks = code_->cross_checks();
    return checks.has_sanitizers ? misuse_found_by(checks.runs.at(0).worker, input, {own_type.value()}, *code_)
                                 : std::nullopt;
  }

 private:
  std::shared_ptr<const UsersCode> code_;
  const WorkerRecording* recorded_;
};

}  // namespace

std::unique_ptr<UsersAlgorithm> algorithm_in_file(const std::string& path, const UsersCodeOptions& options) {
  const std::shared_ptr<const UsersCode> code = code_in_file(path, options);
  return std::make_unique<AlgorithmInFile>(code, std::make_shared<WorkerRecording>(path, code), options);
}

}  // namespace clipcount::analysis
