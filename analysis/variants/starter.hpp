#pragma once

#include <string>

#include "formats/output.hpp"

namespace clipcount::analysis {

// Writes a correct clipper to NAME.hpp, for the user to change. Never replaces a file.
Output write_starter(const std::string& name);

}  // namespace clipcount::analysis
