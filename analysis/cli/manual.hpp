// The help, the man page and the shell's completion, all from what the commands declare.
#pragma once

#include "cli/command.hpp"

namespace clipcount::analysis {

std::string overview_text(const std::vector<CommandGroup>& groups, std::size_t width);
std::string help_text(const Command& command, std::size_t width);
std::string man_page(const std::vector<CommandGroup>& groups, std::string_view version);
std::string bash_completion(const std::vector<CommandGroup>& groups);

Strings flags_of(const Command& command);

}  // namespace clipcount::analysis
