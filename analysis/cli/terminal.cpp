#include "cli/terminal.hpp"

#include <algorithm>
#include <cstdlib>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/process.hpp"

namespace clipcount::analysis {

Terminal standard_output() {
  constexpr long narrowest = 40, widest = 100'000;
  Terminal terminal;
  winsize size{};
  long width = std::strtol(environment("COLUMNS").value_or("").c_str(), nullptr, 10);
  if (width <= 0 && ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0) width = size.ws_col;
  if (width > 0) terminal.width = static_cast<std::size_t>(std::clamp(width, narrowest, widest));
  terminal.has_colour = isatty(STDOUT_FILENO) != 0 && !environment("NO_COLOR") && environment("TERM") != "dumb";
  return terminal;
}

}  // namespace clipcount::analysis
