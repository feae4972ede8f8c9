#include "runner/plain/plain_code.hpp"

#include <algorithm>
#include <future>
#include <set>

#include "runner/headers/source_guesses.hpp"
#include "runner/places.hpp"
#include "runner/plain/sanitized_build.hpp"
#include "runner/warnings.hpp"

namespace clipcount::analysis {
namespace {

// The source must read as it does for the optimised build that is run beside it: SDL's assertions, for one, depend on
// __OPTIMIZE__. Code that changes the rounding mode is not followed, so options that allow for that can be dropped. The
// sanitizer's option only makes Clang mark where each variable's scope begins and ends.
Strings options_for_bitcode(const Compiler& clang) {
  Strings options{"-O0",
                  "-emit-llvm",
                  "-gline-tables-only",
                  "-fdebug-compilation-dir=.",
                  "-D__OPTIMIZE__",
                  "-U_FORTIFY_SOURCE",
                  "-fno-rounding-math",
                  "-fno-trapping-math",
                  "-Xclang",
                  "-fsanitize-address-use-after-scope"};
  std::ranges::copy(options_for_warnings(clang), std::back_inserter(options));
  return options;
}

const ClipProblem& problem_in(const FilePath& file) {
  const ClipProblem* const declared = problem_of_plain_code(file);
  return declared != nullptr ? *declared : segment_problem;
}

class PlainCode final : public UsersCode {
 public:
  PlainCode(FilePath file, Toolchain toolchain, const UsersCodeOptions& options)
      : file_(std::move(file)),
        toolchain_(std::move(toolchain)),
        counted_function_(options.counted_function),
        builder_(file_, problem_in(file_), options.compiler_flags),
        sanitized_(std::async(std::launch::deferred, [this] { return sanitized_build(builder_, toolchain_); })) {
    on_machine_ = std::async(options.will_run_on_double ? std::launch::async : std::launch::deferred, [this] {
      Strings checked{"-O2", "-fno-finite-loops", "-fsanitize-coverage=trace-pc"};
      std::ranges::copy(options_for_traps(), std::back_inserter(checked));
      return built_by_clang("on_machine_main.cpp", checked);
    });
    bitcode_ = builder_.compiled(toolchain_.clang, options_for_bitcode(toolchain_.clang));
    interpreter_ = PlainBuilder::interpreter(toolchain_);
  }

  [[nodiscard]] Worker for_counting() const override {
    return {{interpreter_.path(), bitcode_.path(), counted_function_}};
  }
  [[nodiscard]] Worker for_machine(Arithmetic /*its_own*/) const override { return on_machine_.get(); }
  [[nodiscard]] Worker for_timing() const override { return built_by_clang("timing_main.cpp", {"-O3"}); }
  [[nodiscard]] CrossChecks cross_checks() const override { return sanitized_.get().checks; }

  // A library's header may have other functions that `clip` has nothing to do with.
  [[nodiscard]] Strings warnings() const override {
    std::vector<Warning> warnings = warnings_in(bitcode_.warnings + sanitized_.get().warnings);
    if (warnings.empty()) return {};
    const Finished listing = run_to_end({interpreter_.path(), bitcode_.path()}, std::chrono::seconds(20));
    std::set<std::string> in_reach;
    for (const std::string& place : split(listing.output, "\n")) in_reach.insert(own_place_among({place}));
    std::erase_if(warnings, [&](const Warning& warning) {
      return listing.ending.is_success() && !in_reach.contains(own_place_among({warning.place}));
    });
    return own_warnings_among(warnings, *this);
  }

  [[nodiscard]] Caveats caveats() const override { return {only_arithmetic_is_counted()}; }
  [[nodiscard]] std::string why_double_may_differ() const override { return ""; }
  [[nodiscard]] std::string own_place_among(const Strings& places) const override {
    return innermost_place_among(places, file_);
  }

 private:
  [[nodiscard]] Worker built_by_clang(const char* main, Strings how) const {
    how.emplace_back("-w");
    return builder_.linked_with(main, builder_.compiled(toolchain_.clang, how), cpp_compiler());
  }

  FilePath file_;
  Toolchain toolchain_;
  std::string counted_function_;
  PlainBuilder builder_;
  Built bitcode_, interpreter_;
  std::shared_future<SanitizedBuild> sanitized_;
  std::shared_future<Worker> on_machine_;  // last, so that its thread ends before the rest goes
};

}  // namespace

std::shared_ptr<const UsersCode> plain_code(const FilePath& file, const UsersCodeOptions& options) {
  read_file(file);  // to say first if it is missing
  const std::optional<Toolchain> toolchain = find_toolchain();
  if (!toolchain)
    throw BadInput(
        "{} is not a template, so it needs Clang and LLVM 14 or later; on Debian or Ubuntu, install clang and llvm-dev",
        file.string());
  return std::make_shared<PlainCode>(file, *toolchain, options);
}

}  // namespace clipcount::analysis
