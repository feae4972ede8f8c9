// Compiles a user's header into a program, and keeps the result in a cache.
#pragma once

#include <memory>
#include <vector>

#include "base/files.hpp"

namespace clipcount::analysis {

enum class Purpose : std::uint8_t { counting, timing };

struct CompiledHeader {
  FilePath program;
  std::vector<FilePath> own_sources;       // the header and what it includes, apart from libraries
  std::shared_ptr<ScratchFolder> scratch;  // holds a program that could not be cached
};

// Throws BadInput with the compiler's first error.
CompiledHeader compile_header(const FilePath& header, Purpose purpose);

}  // namespace clipcount::analysis
