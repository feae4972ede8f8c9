// An algorithm that runs on machine numbers, many inputs at a time.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "catalogue/failure.hpp"
#include "problems/machine_input.hpp"

namespace clipcount::analysis {

// Gives the runs of the first so many inputs, and at least one: a header hands back early when its runs are slow.
using MachineClipper = std::function<std::vector<MachineRun>(std::span<const MachineInput>)>;

// For an algorithm of the catalogue that does not clip polygons. Only an approximate one uses the tolerance.
MachineClipper catalogued_on_machine(std::string_view name, Arithmetic arithmetic, double tolerance);

// Why the run has no usable result. Nothing for a miss or for finite ends, whether or not they are right.
std::optional<Failure> fault_in(const MachineRun& run);

}  // namespace clipcount::analysis
