// What the front ends share for code that is run as it is shipped, such as C and Python.
#pragma once

#include "base/files.hpp"
#include "base/text.hpp"
#include "catalogue/caveat.hpp"

namespace clipcount::analysis {

// The first FILE:LINE that is neither in clipcount nor in the standard library of the language. It may be in a library
// that the user's `file` includes. Empty if there is none.
std::string innermost_place_among(const Strings& places, const FilePath& file);

Caveat only_arithmetic_is_counted();

}  // namespace clipcount::analysis
