// Compiles a user's plain C or C++ together with call_clip.h, and links it to the workers.
#pragma once

#include "runner/building.hpp"
#include "runner/plain/declarations.hpp"
#include "runner/source_copies.hpp"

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

  [[nodiscard]] const FoundFunction& found() const { return found_; }

  [[nodiscard]] bool is_c() const { return file_.extension() == ".c"; }
  [[nodiscard]] Strings all_flags() const {
    Strings all = flags_;
    all.insert(all.end(), linker_flags_.begin(), linker_flags_.end());
    return all;
  }

  [[nodiscard]] PlainBuilder with(const Replacement& replacement) const {
    PlainBuilder other = *this;
    other.replacement_ = replacement;
    return other;
  }

  // An object file, or bitcode if `how` asks for that.
  [[nodiscard]] Built compiled(const Compiler& compiler, const Strings& how) const;

  // `main` names one of the workers' sources. Functions that `clip` never reaches are dropped, so they may call what is
  // not there.
  [[nodiscard]] Worker linked_with(const char* main, const Built& object, const Compiler& linker,
                                   const Strings& how = {}) const;

  [[nodiscard]] static Built interpreter(const Toolchain& toolchain);

 private:
  [[nodiscard]] Strings options_to_read(const FilePath& main, const Strings& how) const;
  [[nodiscard]] std::string syntax_trees(const Compiler& clang, const Strings& macros,
                                         const std::string& part_of_name) const;
  [[nodiscard]] BadInput diagnosed(const Finished& compilation) const;

  FilePath file_;
  std::optional<Replacement> replacement_;
  FoundFunction found_;
  Strings flags_, linker_flags_;
};

}  // namespace clipcount::analysis
