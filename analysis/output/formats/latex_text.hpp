// Text as LaTeX sets it in Computer Modern at 8 pt.
#pragma once

#include "base/text.hpp"

namespace clipcount::analysis {

// In points, and never too little.
std::size_t latex_width(std::string_view text);

// Escaped, with true minus signs, and with a command at its end in typewriter type. A word that is wider than `room`
// points may break anywhere.
std::string latex_text(std::string_view text, std::size_t room);

}  // namespace clipcount::analysis
