// The cross-check of plain C and C++. The recording and the usual build both come from Clang, and so agree wherever the
// language leaves a choice. This build comes from GCC if it can, and has the sanitizers and the library's assertions.
#pragma once

#include "runner/plain/plain_builder.hpp"

namespace clipcount::analysis {

struct SanitizedBuild {
  CrossChecks checks;
  std::string warnings{};  // as the compiler printed them
};

// A caveat says so if it has to do without GCC, without AddressSanitizer, or without any build.
SanitizedBuild sanitized_build(const PlainBuilder& builder, const Toolchain& toolchain);

}  // namespace clipcount::analysis
