#pragma once

#include <string>

#include "base/files.hpp"

namespace clipcount::analysis {

// Writes a correct clipper to NAME.hpp, for the user to change, and returns that path. Never replaces a file.
FilePath write_starter(const std::string& name);

}  // namespace clipcount::analysis
