// A file of segments or geometries, and what the user has said about it. docs/input-files.md says what is accepted.
#pragma once

#include <optional>

#include "base/files.hpp"
#include "base/text.hpp"

namespace clipcount::analysis {

// What is not said is inferred.
struct InputFile {
  FilePath path;
  std::optional<char> decimal_mark{};
  Strings columns{};  // one for each coordinate, or one of WKT; each a name in the header, or a number from 1
  std::optional<bool> has_header{};
};

}  // namespace clipcount::analysis
