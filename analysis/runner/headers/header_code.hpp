// Builds the workers for a C++ header whose `clip` is a template over its numbers.
#pragma once

#include "runner/users_code.hpp"

namespace clipcount::analysis {

// If it will be run on double, it is compiled for that at once, beside the compilation for counting. Throws BadInput.
std::shared_ptr<const UsersCode> header_code(const FilePath& header, const UsersCodeOptions& options);

}  // namespace clipcount::analysis
