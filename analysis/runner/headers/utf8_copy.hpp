// Compilers read UTF-8, but Windows tools may save a header as UTF-16.
#pragma once

#include <vector>

#include "base/files.hpp"

namespace clipcount::analysis {

struct Utf8Header {
  FilePath path;                  // the header itself, or a copy whose lines are reported under the header's name
  std::vector<FilePath> folders;  // of the files that were copied, where their own includes are to be looked for
};

// Copies the header into `folder` if it is UTF-16, or includes a file beside it that is. A copy is named by its
// content. Throws BadInput for a file that is not text.
Utf8Header as_utf8(const FilePath& header, const FilePath& folder);

}  // namespace clipcount::analysis
