// What a compiler is given in place of a user's file, if that was saved as UTF-16 or is to be changed.
#pragma once

#include <optional>
#include <vector>

#include "base/files.hpp"
#include "runner/changes/change.hpp"

namespace clipcount::analysis {

// Another text for one of the files that the user's file is built from. `sources` are all of those.
struct Replacement {
  FilePath file;
  std::string text;
  std::vector<FilePath> sources;
};

Replacement replacement_for(const Changes& changes, const std::vector<FilePath>& sources);

struct SourceToCompile {
  FilePath path;                  // the header itself, or a copy whose lines are reported under the header's name
  std::vector<FilePath> folders;  // of the files that were copied, where their own includes are to be looked for
};

// Copies the header into `folder` if it is UTF-16 or is replaced, or includes a file that is. A copy is named by its
// content. Throws BadInput for a file that is not text.
SourceToCompile source_to_compile(const FilePath& header, const FilePath& folder,
                                  const std::optional<Replacement>& replacement);

}  // namespace clipcount::analysis
