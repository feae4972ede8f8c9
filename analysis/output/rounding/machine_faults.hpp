// The faults and broken promises that `stress` finds, in words, as commands and in JSON.
#pragma once

#include "catalogue/replay.hpp"
#include "output/formats/document.hpp"
#include "studies/rounding/stress.hpp"

namespace clipcount::analysis {

inline constexpr std::string_view survival_is_no_proof = "To survive is no proof: other inputs may fail.";

std::string verdict_of(const Stress& stress);

// Such as "wrong result", or for a broken promise "an end outside the window".
std::string kind_of(const MachineFault& fault);

// Such as "no end is outside the window".
std::string_view duty_under(Promise promise, const ClipProblem& problem);

// Such as "NaN" or "infinities".
std::string text_of(Extreme extreme);

// The command that runs the example. For a promise that compares two runs, the second's follows.
Strings replay_commands(const Stress& stress, const MachineFault& fault);

// A row for each algorithm, which says whether it kept each promise in all of its stresses.
Table promises_table(std::string title, const std::vector<std::vector<const Stress*>>& by_algorithm);

Json json_faults(const Stress& stress, const std::vector<MachineFault>& faults);
Json json_stress(const Stress& stress);

}  // namespace clipcount::analysis
