#include "input/headers/header_algorithm.hpp"

#include <algorithm>
#include <future>

#include "catalogue/cycle.hpp"
#include "catalogue/run.hpp"
#include "input/headers/against_double.hpp"
#include "input/headers/playback.hpp"
#include "input/headers/source_guesses.hpp"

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
  if (!compiled.has_checks) {
    caveats.push_back(name + " was compiled without the checks for undefined behaviour, which this compiler lacks.");
  }
  return caveats;
}

}  // namespace

Algorithm algorithm_in_header(const std::string& name, const HeaderOptions& options) {
  const auto compile_on_double = [name]() -> std::optional<CompiledHeader> {
    try {
      return compile_header(name, Purpose::on_double);
    } catch (const CompileError&) {
      return std::nullopt;
    }
  };
  const std::shared_future on_double =
      std::async(options.will_be_proved ? std::launch::async : std::launch::deferred, compile_on_double).share();
  const CompiledHeader compiled = compile_header(name, Purpose::counting);
  const auto tree = std::make_shared<EventTree>(name, compiled);
  const SourceGuesses guesses = guesses_from(compiled.own_sources);
  const bool ieee = options.ieee;

  return {.name = name,
          .about = {"", problem_of(*tree, options.in_the_plane), "", true, ""},
          .exact = playing<Rational>(tree, ieee),
          .symbolic = std::make_shared<const Clipper<Symbolic>>(playing<Symbolic>(tree, ieee)),
          .is_header = true,
          .is_ieee = ieee,
          .caveats = caveats_for(name, compiled, guesses),
          .runs_in_a_cycle = [tree, ieee](const Input<Rational>& input) { return runs_in_a_cycle(tree, ieee, input); },
          .check_on_double =
              [tree, on_double, guesses](const std::vector<Input<double>>& inputs) {
                if (!on_double.get()) return DoubleCheck{DoubleCheck::Outcome::does_not_compile};
                DoubleCheck check = check_against_double(playing<double>(tree, true), on_double.get()->program, inputs);
                if (check.difference) check.difference->hint = guesses.why_double_may_differ;
                return check;
              }};
}

}  // namespace clipcount::analysis
