// Finds the function in a user's plain C or C++, compiles it together with call_clip.h, and links it to the workers.
#pragma once

#include "runner/building.hpp"

namespace clipcount::analysis {

// Clang and the LLVM library of the same version. Only plain C and C++ need them.
struct Toolchain {
  Compiler clang;
  Strings options_for_llvm;  // to compile and link against its library
};

// Nothing if they are not installed.
std::optional<Toolchain> find_toolchain();

// Each function throws CompileError for a fault in the user's file, and BadInput if a worker cannot be built.
class PlainBuilder {
 public:
  // `flags` are as --cflags has them.
  PlainBuilder(FilePath file, const std::string& flags, const Compiler& clang);

  // What Clang finds under the name `clip`, or else `hits`. If it finds nothing that fits a problem, a macro may still
  // give that name to a clipper of segments.
  enum class Found : std::uint8_t { nothing, plain_function, function_template };
  [[nodiscard]] Found found() const { return found_; }

  // An object file, or bitcode if `how` asks for that.
  [[nodiscard]] Built compiled(const Compiler& compiler, const Strings& how) const;

  // `main` names one of the workers' sources. Functions that `clip` never reaches are dropped, so they may call what is
  // not there.
  [[nodiscard]] Worker linked_with(const char* main, const Built& object, const Compiler& linker,
                                   const Strings& how = {}) const;

  [[nodiscard]] static Built interpreter(const Toolchain& toolchain);

 private:
  [[nodiscard]] Strings options_to_read(const FilePath& main, const Strings& how) const;
  [[nodiscard]] std::string syntax_trees(const Compiler& clang) const;
  void find_function(const Compiler& clang);
  [[nodiscard]] BadInput diagnosed(const Finished& compilation) const;

  FilePath file_;
  Found found_ = Found::nothing;
  const ClipProblem* problem_ = &segment_problem;
  Strings flags_, linker_flags_;
};

}  // namespace clipcount::analysis
