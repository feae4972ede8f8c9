#pragma once

#include "support/bad_input.hpp"
#include "support/process.hpp"

namespace clipcount::analysis {

// The compiler's first error, at the line of the user's own code that led to it, with a hint for the usual causes.
BadInput diagnosis_of(const Finished& compilation, const Path& header);

// Whether the file belongs to the system or to clipcount, rather than to the user.
bool is_library_file(const Path& file);

}  // namespace clipcount::analysis
