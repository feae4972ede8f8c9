#include "runner/users_algorithm.hpp"

#include <algorithm>
#include <future>

#include "catalogue/cycle.hpp"
#include "catalogue/run.hpp"
#include "runner/against_double.hpp"
#include "runner/headers/source_guesses.hpp"
#include "runner/machine_process.hpp"
#include "runner/playback.hpp"

namespace clipcount::analysis {
namespace {

Problem problem_of(EventTree& tree, Problem in_the_plane) {
  const EventTree::Node& first = tree.after(tree.root(), false);
  if (first.stopped || first.event.type != worker::EventType::begin) {
    throw BadInput("{} fails before clip is called, in setting up a global variable ({})", tree.name(),
                   first.stopped ? text_of(*first.stopped) : "it compares a Num");
  }
  const auto problem = static_cast<Problem>(first.event.integers[0]);
  return problem == Problem::segment ? in_the_plane : problem;
}

template <class T>
Clipper<T> playing(const std::shared_ptr<EventTree>& tree, bool ieee) {
  return [tree, ieee](const Input<Counted<T>>& input) { return Playback<T>(*tree, input, ieee).run(); };
}

// The numbers repeat, and so does all else that the header remembers.
bool runs_in_a_cycle(const std::shared_ptr<EventTree>& tree, bool ieee, const Input<Rational>& input) {
  const Trace<Rational> trace;
  run_counted(playing<Rational>(tree, ieee), input, run_budget);
  const std::vector<Step>& steps = trace.steps();
  const std::optional<Repetition> repetition = repetition_in(steps);
  if (!repetition) return false;
  std::vector<bool> answers;
  for (const Step& step : steps) {
    if (step.result == "nan") return false;  // the test takes no number for NaN
    if (step.kind == Kind::compare) answers.push_back(step.result == "true");
  }
  // Late in the run, when what earlier calls left on the stack has been overwritten.
  const std::size_t start = std::max(repetition->start + 1, steps.size() / 2);
  return tree->memory_repeats({start, repetition->period, std::min(steps.size(), start + (64 * repetition->period))},
                              answers);
}

Strings caveats_for(const std::string& name, const CompiledHeader& compiled, const SourceGuesses& guesses) {
  Strings caveats;
  if (guesses.has_plain_outcodes) {
    caveats.push_back(name +
                      " appears to keep outcodes in a plain int, whose tests and bit operations are not "
                      "counted. Declare them as clipcount::Code<Num> to count them.");
  }
  if (!guesses.library_search.empty()) {
    caveats.push_back(fmt::format("{} calls {}, whose count is that of this compiler's standard library.", name,
                                  guesses.library_search));
  }
  if (compiled.checks != Checks::all) {
    caveats.push_back(name +
                      " was compiled without the checks for undefined behaviour, because the compiler lacks them or "
                      "its AddressSanitizer runtime is not installed.");
  }
  if (compiled.checks == Checks::none) {
    caveats.push_back("This compiler cannot show which way " + name +
                      " takes, so a branch just before a select may be missing from its branch misses.");
  }
  return caveats;
}

std::optional<CompiledHeader> if_it_compiles(const std::string& name, Purpose purpose) {
  try {
    return compile_header(name, purpose);
  } catch (const CompileError&) {
    return std::nullopt;
  }
}

using CompiledOnDouble = std::shared_future<std::optional<CompiledHeader>>;

MachineClipper header_on_machine(const std::string& name, const CompiledOnDouble& on_double, Arithmetic arithmetic) {
  const bool is_emulated = arithmetic.fused || is_integer(arithmetic.type);
  const Purpose purpose = is_emulated                              ? Purpose::on_emulated
                          : arithmetic.type == NumberType::float64 ? Purpose::on_double
                                                                   : Purpose::on_float;
  if (purpose == Purpose::on_double && on_double.get()) return in_own_process(name, *on_double.get(), arithmetic);
  try {
    return in_own_process(name, compile_header(name, purpose), arithmetic);
  } catch (const CompileError& error) {
    throw CompileError(error.at(fmt::format("on {}", name_of(arithmetic.type))));
  }
}

}  // namespace

Algorithm algorithm_in_header(const std::string& name, const HeaderOptions& options) {
  const std::launch when = options.will_run_on_double ? std::launch::async : std::launch::deferred;
  const CompiledOnDouble on_double = std::async(when, if_it_compiles, name, Purpose::on_double).share();
  const CompiledHeader compiled = compile_header(name, Purpose::counting);
  const auto tree = std::make_shared<EventTree>(name, compiled);
  const SourceGuesses guesses = guesses_from(compiled.own_sources);
  const bool ieee = options.ieee;

  const Problem problem = problem_of(*tree, options.in_the_plane);
  const Clipper<detail::Emulated> emulated = playing<detail::Emulated>(tree, ieee);
  return {.name = name,
          .about = {"", problem, "", true, ""},
          .exact = playing<Rational>(tree, ieee),
          .symbolic = std::make_shared<const Clipper<Symbolic>>(playing<Symbolic>(tree, ieee)),
          .is_header = true,
          .is_ieee = ieee,
          .caveats = caveats_for(name, compiled, guesses),
          .emulated = emulated,
          .header_on_machine = std::bind_front(header_on_machine, name, on_double),
          .runs_in_a_cycle = [tree, ieee](const Input<Rational>& input) { return runs_in_a_cycle(tree, ieee, input); },
          .check_on_double =
              [=](const std::vector<MachineInput>& inputs) {
                if (!on_double.get()) return DoubleCheck{DoubleCheck::Outcome::does_not_compile};
                DoubleCheck check = check_against_double(emulated, in_own_process(name, *on_double.get(), {}), inputs);
                if (check.difference) check.difference->hint = guesses.why_double_may_differ;
                return check;
              }};
}

}  // namespace clipcount::analysis
