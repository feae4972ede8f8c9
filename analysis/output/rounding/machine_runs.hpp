// Runs on machine numbers, in tables and in JSON.
#pragma once

#include "catalogue/replay.hpp"
#include "output/formats/document.hpp"
#include "studies/rounding/machine_judge.hpp"

namespace clipcount::analysis {

inline constexpr const char* rounding_is_no_excuse =
    "Rounding cannot explain this result, so even a small error is a fault.";

// Such as "double", or "float with fused multiply-add".
std::string text_of(Arithmetic arithmetic);

// "ulps" or "units".
std::string error_unit(NumberType type);
std::string error_with_unit(double error, NumberType type);

// In full up to five digits, then as 2.3e15.
std::string error_text(double error);

// What the error is, for a reader who has not met it.
std::string error_note(NumberType type, double allowed_error, const ClipProblem& problem = segment_problem);

// The ends that the run gave, "miss", or its fault.
std::string result_text(const JudgedRun& judged, NumberType type);

// The exact clip, to a double's digits, or to the nearest whole number where an integer type has more digits.
std::string exact_text(const JudgedRun& judged, NumberType type);

// "wrong", "correct", or such as "correct, but backwards". The notes explain the last.
std::string judgement_text(const JudgedRun& judged);
Strings notes_on_judgement(const JudgedRun& judged);

// The input, the result, the exact clip, and how they compare.
Json json_judged(const JudgedRun& judged, NumberType type);
Json json_example(const JudgedRun& example, NumberType type);  // with the window too

// A `clipcount count` command that runs the algorithm on this input, safe to paste into a shell.
std::string replay_command(const Algorithm& algorithm, const MachineInput& input, const StressSettings& settings);

}  // namespace clipcount::analysis
