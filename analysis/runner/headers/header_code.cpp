#include "runner/headers/header_code.hpp"

#include <future>

#include "catalogue/algorithm.hpp"
#include "runner/building.hpp"
#include "runner/headers/compiler.hpp"
#include "runner/headers/diagnosis.hpp"
#include "runner/headers/source_guesses.hpp"
#include "runner/warnings.hpp"

namespace clipcount::analysis {
namespace {

class HeaderCode final : public UsersCode {
 public:
  HeaderCode(const FilePath& header, Strings flags, std::launch when_on_double)
      : header_(header),
        flags_(std::move(flags)),
        on_double_(std::async(when_on_double, compile_header, header, flags_, Purpose::on_double)),
        counting_(compile_header(header, flags_, Purpose::counting)),
        guesses_(guesses_from(counting_.own_sources)) {}

  [[nodiscard]] Worker for_counting() const override { return counting_.worker; }
  [[nodiscard]] Worker for_timing() const override { return compile_header(header_, flags_, Purpose::timing).worker; }

  [[nodiscard]] Worker for_machine(Arithmetic arithmetic) const override {
    if (arithmetic.is_native(NumberType::float64)) return on_double_.get().worker;
    try {
      // On a real int, a literal such as 1LL or 1u sets the type of an expression, as it does in the user's program.
      if (arithmetic.is_native(NumberType::int32)) return compile_header(header_, flags_, Purpose::on_int32).worker;
    } catch (const CompileError&) {
      return compile_header(header_, flags_, Purpose::on_emulated).worker;
    }
    return compile_header(header_, flags_,
                          arithmetic.is_native(NumberType::float32) ? Purpose::on_float : Purpose::on_emulated)
        .worker;
  }

  // The program that is recorded has the sanitizers already.
  [[nodiscard]] CrossChecks cross_checks() const override { return {}; }

  [[nodiscard]] Strings warnings() const override {
    try {
      return own_warnings_among(warnings_in(on_double_.get().warnings), *this);
    } catch (const CompileError&) {
      return {};
    }
  }

  [[nodiscard]] Caveats caveats() const override {
    Caveats caveats;
    if (guesses_.has_plain_outcodes) {
      caveats.push_back({"",
                         " appears to keep outcodes in a plain int, whose tests and bit operations are not counted.",
                         "Declare them as clipcount::Code<Num> to count them."});
    }
    if (const std::string& search = guesses_.library_search; !search.empty())
      caveats.push_back({"", " calls " + search + ", whose count is that of this compiler's standard library."});
    if (const std::string limit = why_sanitizer_cannot_start(); !limit.empty()) {
      caveats.push_back(
          {"",
           fmt::format(
               " was compiled without the checks on its use of memory, because AddressSanitizer cannot start while {}.",
               limit)});
    } else if (counting_.checks != Checks::all) {
      caveats.push_back({"",
                         " was compiled without the checks for undefined behaviour, because the compiler lacks them or "
                         "its AddressSanitizer runtime is not installed."});
    }
    if (counting_.checks == Checks::none) {
      caveats.push_back({"This compiler cannot show which way ",
                         " takes, so a branch just before a select may be missing from its branch misses."});
    }
    return caveats;
  }

  [[nodiscard]] std::string why_double_may_differ() const override { return guesses_.why_double_may_differ; }

  [[nodiscard]] std::string own_place_among(const Strings& places) const override {
    return users_place_among(places, header_);
  }

 private:
  FilePath header_;
  Strings flags_;
  std::shared_future<CompiledHeader> on_double_;
  CompiledHeader counting_;
  SourceGuesses guesses_;
};

}  // namespace

std::shared_ptr<const UsersCode> header_code(const FilePath& header, const UsersCodeOptions& options) {
  return std::make_shared<HeaderCode>(header, compiler_flags_in(options.compiler_flags),
                                      options.will_run_on_double ? std::launch::async : std::launch::deferred);
}

}  // namespace clipcount::analysis
