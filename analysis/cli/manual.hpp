// The help, the man page and the shell's completion, all from the definitions of the commands.
#pragma once

#include "base/text.hpp"

namespace clipcount::analysis {

struct OptionEntry {
  Strings flags;  // none for an argument that goes by its place
  std::string value;
  std::string help;
};

struct CommandEntry {
  std::string name;
  std::string job;  // the heading that it stands under
  std::string purpose;
  std::string example;
  Strings remarks{};
  std::string arguments{};  // such as "ALGORITHM..."
  std::vector<OptionEntry> options{};
};

using Manual = std::vector<CommandEntry>;

std::string overview_text(const Manual& manual, std::size_t width);
std::string help_text(const CommandEntry& command, std::size_t width);
std::string man_page(const Manual& manual, std::string_view version);
std::string bash_completion(const Manual& manual);

}  // namespace clipcount::analysis
