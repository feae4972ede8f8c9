// Runs a header that was compiled on machine numbers, in a process of its own.
#pragma once

#include <string>

#include "catalogue/machine_clipper.hpp"
#include "runner/headers/compiler.hpp"

namespace clipcount::analysis {

// A crash is put down to an input only after a fresh process has crashed on that input alone. If none does, the clipper
// throws GaveUp. It is for one thread.
MachineClipper in_own_process(const std::string& name, const CompiledHeader& compiled, Arithmetic arithmetic);

}  // namespace clipcount::analysis
