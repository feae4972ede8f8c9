#pragma once

#include <string>

#include "output/formats/document.hpp"

namespace clipcount::analysis {

// Writes a correct clipper to NAME.hpp, for the user to change. Never replaces a file.
Document write_starter(const std::string& name);

}  // namespace clipcount::analysis
