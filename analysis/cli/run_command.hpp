#pragma once

#include <functional>

#include "cli/commands.hpp"

namespace clipcount::analysis {

// Runs the command that `choose` returns, if any, with the options that it has filled in. Whatever either throws
// becomes a message on standard error and an exit code.
ExitCode run_command(const std::function<Command()>& choose, const Options& options);

}  // namespace clipcount::analysis
