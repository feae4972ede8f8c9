// A small table whose first line names its columns, read as any file of segments is.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/lines.hpp"

namespace clipcount::analysis {

using NamedRow = std::map<std::string, std::string>;

// The delimiter is the comma. Throws BadInput, with the line and the cause.
std::vector<NamedRow> read_named_rows(Lines& lines);

}  // namespace clipcount::analysis
