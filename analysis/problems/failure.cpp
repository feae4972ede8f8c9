#include "problems/failure.hpp"

#include <stdexcept>

#include "base/process.hpp"
#include "base/source_text.hpp"
#include "problems/machine_input.hpp"

namespace clipcount::analysis {
namespace {

// A worker for C++ adds the type in brackets.
constexpr const char* uncaught_exception = "an uncaught exception";

}  // namespace

std::optional<Failure> fault_in(const MachineRun& run) {
  if (run.end == RunEnd::miss || (run.end == RunEnd::visible && all_finite(run.ends) && all_finite(run.vertices)))
    return std::nullopt;
  if (run.end == RunEnd::visible) return Failure{Failure::Kind::result_not_finite};
  if (run.fault != Failure::Kind::crash) return Failure{run.fault};
  if (!run.exit_status) return Failure{run.fault, uncaught_exception};
  const Ending ending{*run.exit_status < 0 ? Ending::Kind::killed : Ending::Kind::exited, std::abs(*run.exit_status)};
  return Failure{run.fault, ending.text()};
}

std::string text_of(const Failure& failure) {
  switch (failure.kind) {
    case Failure::Kind::undefined_behaviour: return "undefined behaviour: " + failure.detail;
    case Failure::Kind::crash:
      return "crash: " + (failure.detail.starts_with(uncaught_exception) ? uncaught_exception : failure.detail);
    case Failure::Kind::overflow: return "overflow";
    case Failure::Kind::cycle: return "no end";
    case Failure::Kind::division_by_zero: return "division by zero";
    case Failure::Kind::infinite_operand: return "infinity used as a number";
    case Failure::Kind::result_not_finite: return "the result is not finite";
    case Failure::Kind::runaway_numbers: return "its numbers grow without limit";
    case Failure::Kind::over_budget: return "no end within the budget";
    case Failure::Kind::spin: return "spins without counting";
    case Failure::Kind::overrun: return "more vertices than there is room for";
    case Failure::Kind::wrong_result: return "wrong result";
    case Failure::Kind::wrong_on_boundary: return "wrong only on the boundary";
    case Failure::Kind::false_miss: return "false miss";
    case Failure::Kind::false_hit: return "false hit";
  }
  throw std::logic_error("an unknown kind of failure");
}

std::string text_with_place(const Failure& failure) {
  std::string text = failure.kind == Failure::Kind::crash ? "crash: " + failure.detail : text_of(failure);
  if (failure.kind == Failure::Kind::overrun) text += " (a polygon of n sides may get 0 to 4n + 8)";
  if (failure.kind == Failure::Kind::overflow && !failure.detail.empty()) text += " " + failure.detail;
  return failure.place.empty() ? text : short_name_of(failure.place) + ": " + text;
}

}  // namespace clipcount::analysis
