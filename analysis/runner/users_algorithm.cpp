#include "runner/users_algorithm.hpp"

#include <clipcount/counted/trace.hpp>

#include "base/attempt.hpp"
#include "catalogue/cycle.hpp"
#include "catalogue/run.hpp"
#include "runner/against_double.hpp"
#include "runner/front_ends.hpp"
#include "runner/machine_process.hpp"
#include "runner/playback.hpp"

namespace clipcount::analysis {
namespace {

const ClipProblem& problem_of(EventTree& tree, Variation variation) {
  const EventTree::Node& first = tree.after(tree.root(), false);
  if (first.stopped || first.event.type != worker::EventType::begin) {
    throw BadInput("{} fails before clip is called, in setting up a global variable ({})", tree.name(),
                   first.stopped ? text_of(*first.stopped) : "it compares a Num");
  }
  const ClipProblem& problem = *all_problems.at(place_of_problem(static_cast<Problem>(first.event.integers[0])));
  return varied(problem, variation);
}

// Every counted run plays back what the worker has reported.
class RecordedAlgorithm final : public UsersAlgorithm {
 public:
  RecordedAlgorithm(std::shared_ptr<const UsersCode> code, std::unique_ptr<EventTree> tree, const ClipProblem& problem,
                    const UsersCodeOptions& options)
      : UsersAlgorithm({}, problem), code_(std::move(code)), tree_(std::move(tree)) {
    name = tree_->name();
    printed_name = FilePath(name).stem();
    printed_name[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(printed_name[0])));
    caveats = code_->caveats();
    is_ieee = options.ieee;
    takes_integers_too = code_->takes_integers_too();
    const std::array<std::int32_t, 4>& begun = tree_->after(tree_->root(), false).event.integers;
    own_type = number_type_with(begun[1] != 0, begun[2]);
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

  [[nodiscard]] Clipped<Counted<Rational>> clip(const Input<Counted<Rational>>& input) const override {
    return Playback<Rational>(*tree_, *this, input).run();
  }
  [[nodiscard]] Clipped<Counted<Symbolic>> clip(const Input<Counted<Symbolic>>& input) const override {
    return Playback<Symbolic>(*tree_, *this, input).run();
  }
  [[nodiscard]] Clipped<Counted<detail::Emulated>> clip(const Input<Counted<detail::Emulated>>& input) const override {
    return Playback<detail::Emulated>(*tree_, *this, input).run();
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

  [[nodiscard]] std::unique_ptr<Algorithm> copy() const override { return std::make_unique<RecordedAlgorithm>(*this); }
  [[nodiscard]] Timer timer() const override { return timer_in_own_process(code_->for_timing()); }

  // The numbers repeat, and so does all else that the code remembers.
  [[nodiscard]] bool runs_in_a_cycle(const Input<Rational>& input) const override {
    const Trace<Rational> trace;
    std::optional<Playback<Rational>> playback;
    run_counted([&](const auto& counted) { return playback.emplace(*tree_, *this, counted).run(); }, input, run_budget);
    const std::optional<Repetition> repetition = repetition_in(trace.steps());
    if (!repetition || playback->has_met_nan()) return false;  // the test takes no number for NaN
    // Late in the run, when what earlier calls left on the stack has been overwritten.
    const std::size_t steps = trace.steps().size(), start = std::max(repetition->start + 1, steps / 2);
    return tree_->memory_repeats({start, repetition->period, std::min(steps, start + (64 * repetition->period))},
                                 playback->answers());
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

  // A quotient with a bias for rounding, such as (n + d - 1) / d, can be whole by chance. It is not whole again when
  // the input is doubled.
  [[nodiscard]] bool keeps_to_whole_numbers(const Input<Rational>& input) const override {
    bool has_divided = false;
    const auto play = [&](const auto& counted) {
      Playback<Rational> playback(*tree_, *this, counted);
      playback.stop_at_a_fraction();
      auto clipped = playback.run();
      has_divided = playback.has_divided();
      return clipped;
    };
    const auto ends_whole = [&](const Input<Rational>& numbers) {
      bool has_ended = false;
      why_it_fails([&] { has_ended = !run_counted(play, numbers, run_budget).fault; });
      return has_ended;
    };
    return ends_whole(input) && (!has_divided || ends_whole(scaled(input, 2)));
  }

 private:
  std::shared_ptr<const UsersCode> code_;
  std::shared_ptr<EventTree> tree_;
};

}  // namespace

std::unique_ptr<UsersAlgorithm> algorithm_in_file(const std::string& path, const UsersCodeOptions& options) {
  const std::shared_ptr<const UsersCode> code = code_in_file(path, options);
  auto tree = std::make_unique<EventTree>(path, code);
  const ClipProblem& problem = problem_of(*tree, options.variation);
  return std::make_unique<RecordedAlgorithm>(code, std::move(tree), problem, options);
}

}  // namespace clipcount::analysis
