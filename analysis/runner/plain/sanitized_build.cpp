#include "runner/plain/sanitized_build.hpp"

#include "runner/headers/compiler.hpp"
#include "runner/warnings.hpp"

namespace clipcount::analysis {
namespace {

std::optional<Compiler> find_gcc() {
  if (Compiler usual = cpp_compiler(); !usual.is_clang()) return usual;
  const std::vector<FilePath> programs = find_programs("g++");
  return programs.empty() ? std::nullopt : std::optional(compiler_at({programs.front()}));
}

// It is optimised as a release is, since only then does GCC rely on the rules of aliasing. It merges no calls, so each
// keeps its own line. A negative number may be shifted left, as fixed-point code does and every compiler allows.
Strings options_for_sanitizers(const Compiler& compiler) {
  Strings options{"-O2",
                  "-g1",
                  "-fno-optimize-sibling-calls",
                  "-D_GLIBCXX_ASSERTIONS",
                  "-fsanitize=bounds,signed-integer-overflow,shift-exponent,bool,builtin",
                  "-fno-sanitize-recover=all"};
  if (!compiler.is_clang())
    options.insert(options.end(), {"-fno-crossjumping", "-fno-tree-tail-merge", "-fno-ipa-icf"});
  std::ranges::copy(options_for_warnings(compiler), std::back_inserter(options));
  return options;
}

// Without -no-pie, AddressSanitizer fails at random on some kernels.
SanitizedBuild built_by(const Compiler& compiler, bool checks_memory, const PlainBuilder& builder) {
  Strings options = options_for_sanitizers(compiler);
  if (checks_memory) options.insert(options.end(), {"-fsanitize=address", "-fsanitize-address-use-after-scope"});
  const Built object = builder.compiled(compiler, options);
  const Worker worker = checks_memory ? builder.linked_with("sanitized_main.cpp", object, compiler,
                                                            {"-fsanitize=address", "-no-pie", "-lstdc++"})
                                      : builder.linked_with("sanitized_main.cpp", object, cpp_compiler());
  const std::string how = fmt::format("when {} built it with sanitizers", compiler.is_clang() ? "Clang" : "GCC");
  return {{{{worker, how}},
           how,
           "It may depend on what the language leaves open, such as the order in which arguments are evaluated.",
           /*has_sanitizers=*/true},
          object.warnings};
}

}  // namespace

SanitizedBuild sanitized_build(const PlainBuilder& builder, const Toolchain& toolchain) {
  std::string why_not_gcc = "GCC was not found";
  for (const std::optional<Compiler>& compiler : {find_gcc(), std::optional(toolchain.clang)}) {
    for (const bool checks_memory : {true, false}) {
      if (!compiler || (checks_memory && !why_sanitizer_cannot_start().empty())) continue;
      try {
        SanitizedBuild built = built_by(*compiler, checks_memory, builder);
        Caveats& caveats = built.checks.caveats;
        if (compiler->is_clang())
          caveats.push_back({"", " was checked with Clang alone, because " + why_not_gcc + "."});
        if (!checks_memory)
          caveats.push_back({"", " was checked without AddressSanitizer, which is not installed or cannot start."});
        return built;
      } catch (const CompileError& error) {
        if (!compiler->is_clang()) why_not_gcc = fmt::format("GCC does not build it ({})", error.what());
      }
    }
  }
  return {{.caveats = {{"", " cannot be built with sanitizers, so some undefined behaviour would go unseen."}}}};
}

}  // namespace clipcount::analysis
