// Text as LaTeX sets it in Computer Modern at 8 pt.
#pragma once

#include "base/text.hpp"

namespace clipcount::analysis {

// Spaces as wide as a digit and as a decimal point.
inline constexpr std::string_view digit_space = "\u2007", point_space = "\u2008";

// In points, and never too little.
std::size_t latex_width(std::string_view text);

// Escaped, with true minus signs, and with a command at its end in typewriter type. A word that is wider than `room`
// points may break anywhere.
std::string latex_text(std::string_view text, std::size_t room);

}  // namespace clipcount::analysis
