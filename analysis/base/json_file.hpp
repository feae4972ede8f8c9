// A small JSON file that a person wrote, such as a cost model.
#pragma once

#include "base/files.hpp"
#include "base/json.hpp"

namespace clipcount::analysis {

// It may have comments. Throws BadInput if it is larger than that, is nested deeply, or has a key twice.
Json read_json_file(const FilePath& path, std::size_t largest_file);

}  // namespace clipcount::analysis
