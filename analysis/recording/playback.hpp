// Plays a recording on one input. Every count that the program reports of a segment, a line or a ray is made here.
#pragma once

#include <memory>

#include "base/machine_numbers.hpp"
#include "problems/problem.hpp"
#include "recording/recording.hpp"
#include "recording/traced_run.hpp"
#include "symbolic/symbolic.hpp"

namespace clipcount::analysis {

// For an exact run. No correct line clipper comes near this many operations of one kind.
inline constexpr std::int64_t run_budget = 10'000;

// Finding the places of a user's steps is slow.
enum class Tracing : std::uint8_t { none, steps, steps_and_places };

struct PlaySettings {
  std::int64_t budget = run_budget;  // for the operations of each kind
  Tracing tracing = Tracing::none;
  Strings input_names{};  // for a trace
  bool is_ieee = false;   // an exact division by zero gives an infinity or NaN, instead of a fault
  std::optional<SharedWork> shared_work{};
  Arithmetic arithmetic{};  // for machine numbers
};

template <class T>
struct Run {
  Clipped<T> clipped;
  Tally tally;
  std::optional<Failure> fault;  // why the run has no result

  // Two runs have equal branches just if they take every branch alike. A comparison is T or F, or a dot if it only
  // selects. A test of an outcode or a flag is t or f.
  std::string branches{};
  Tally shared{};  // the part of the tally that is shared work, such as that on a ray alone
  std::shared_ptr<const TracedRun> trace{};
};

// T is Rational, Symbolic or MachineNumber. On machine numbers an integer's fault ends the run, and a result that is
// not finite is left for the caller to see. Throws GaveUp if the run cannot be followed.
template <class T>
Run<T> play(const Recording& recording, const Input<T>& input, const PlaySettings& settings);

// Whether the exact run ends well, and each of its values is a whole number.
bool keeps_to_whole_numbers(const Recording& recording, const Input<Rational>& input, const PlaySettings& settings);

}  // namespace clipcount::analysis
