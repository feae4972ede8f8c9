// Makes a failing input easy to read.
#pragma once

#include <functional>

#include "problems/machine_input.hpp"

namespace clipcount::analysis {

// The characters that its numbers take.
std::size_t typed_length(const MachineInput& input, NumberType type);

// Shortens one number after another, for as long as `still_shows` holds.
MachineInput shrunk(MachineInput input, NumberType type, const std::function<bool(const MachineInput&)>& still_shows);

}  // namespace clipcount::analysis
