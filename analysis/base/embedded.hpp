#pragma once

#include <string_view>

namespace clipcount::analysis {

// A data file that the build compiled into the program, by its path under analysis/.
std::string_view embedded_file(std::string_view path);

}  // namespace clipcount::analysis
