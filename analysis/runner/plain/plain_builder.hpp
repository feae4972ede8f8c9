// Compiles a user's plain C or C++ together with call_clip.h, and links it to the workers.
#pragma once

#include "runner/plain/toolchain.hpp"

namespace clipcount::analysis {

// Each function throws CompileError for a fault in the user's file, and BadInput if a worker cannot be built.
class PlainBuilder {
 public:
  // `flags` are as --cflags has them.
  PlainBuilder(FilePath file, const ClipProblem& problem, const std::string& flags);

  // An object file, or bitcode if `how` asks for that.
  [[nodiscard]] Built compiled(const Compiler& compiler, const Strings& how) const;

  // `main` names one of the workers' sources. Functions that `clip` never reaches are dropped, so they may call what is
  // not there.
  [[nodiscard]] Worker linked_with(const char* main, const Built& object, const Compiler& linker,
                                   const Strings& how = {}) const;

  [[nodiscard]] static Built interpreter(const Toolchain& toolchain);

 private:
  [[nodiscard]] BadInput diagnosed(const Finished& compilation) const;

  FilePath file_;
  const ClipProblem& problem_;
  Strings flags_, linker_flags_;
};

}  // namespace clipcount::analysis
