// Turns the options that several commands share into what the studies take. Each throws BadInput.
#pragma once

#include "base/cost_models.hpp"
#include "cli/options.hpp"
#include "input/input_file.hpp"
#include "output/formats/document.hpp"
#include "proofs/contract.hpp"
#include "runner/algorithm_finder.hpp"

namespace clipcount::analysis {

const Convention& chosen_convention(const Options& options);
// For the cost of one input, so it must weigh some operation.
std::optional<NamedCostModel> chosen_cost_model(const Options& options);

// With the sum of the convention's columns, if no cost model was given.
Pricing chosen_pricing(const Options& options);
Pricing chosen_workload_pricing(const Options& options);  // it may weigh branch misses alone

Rationals chosen_window(const Options& options, const ClipProblem& problem = segment_problem);
// If none was given: three times the window, or a cube about the eye that is three times as wide as yon is far.
Rationals chosen_space(const Options& options, const ClipProblem& problem = segment_problem);

InputFile chosen_input_file(const Options& options);
Contract chosen_contract(const Options& options);

StressSettings chosen_stress_settings(const Options& options);

enum class HeadersAre : std::uint8_t { counted, run_on_double };
AlgorithmFinder finder_for(const Options& options, HeadersAre use = HeadersAre::counted);

// To standard output, in the chosen format.
void print(const Document& document, const Options& options);

}  // namespace clipcount::analysis
