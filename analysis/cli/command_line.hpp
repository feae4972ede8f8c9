#pragma once

#include "cli/command.hpp"

namespace clipcount::analysis {

// Finds the command that the arguments name, and gives its options their values. Null if the arguments asked for help
// or the version, which has then been printed. Throws BadInput.
const Command* parse_arguments(const Strings& arguments, const std::vector<CommandGroup>& groups);

}  // namespace clipcount::analysis
