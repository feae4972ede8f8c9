// Breaks text into lines of at most so many characters.
#pragma once

#include "base/text.hpp"

namespace clipcount::analysis {

// At spaces, and inside a word only if that is longer than a line. Later lines keep the first one's indent, and
// hang under an item that opens with "- ".
Strings wrapped(std::string_view text, std::size_t width);

// The same, but a command at the end of the text can still be pasted: its lines end in a backslash.
Strings wrapped_with_command(std::string_view text, std::size_t width);

}  // namespace clipcount::analysis
