#include "runner/plain/plain_code.hpp"

#include <algorithm>
#include <future>
#include <mutex>

#include "runner/cache.hpp"
#include "runner/headers/diagnosis.hpp"
#include "runner/headers/source_guesses.hpp"
#include "runner/headers/utf8_copy.hpp"
#include "runner/places.hpp"
#include "runner/plain/toolchain.hpp"

namespace clipcount::analysis {
namespace {

FilePath plain_worker(const char* name) { return installed("share/clipcount/plain-worker") / name; }

bool is_for_the_linker(const std::string& flag) {
  if (flag.starts_with('-')) return flag.starts_with("-l") || flag.starts_with("-L") || flag.starts_with("-Wl,");
  return flag.ends_with(".a") || flag.ends_with(".so") || flag.ends_with(".o");
}

// Those that call_clip.h describes.
Strings macros_for(const ClipProblem& problem) {
  Strings parameters;
  for (std::size_t place = 0; place < problem.coordinate_count() + problem.bound_count(); ++place)
    parameters.push_back(fmt::format("{}({},T)", place < problem.result_count() ? "RESULT" : "INPUT", place));
  return {"-DCLIPCOUNT_FUNCTION=" + function_for(problem),
          fmt::format("-DCLIPCOUNT_KEY={}", static_cast<int>(problem.key)),
          fmt::format("-DCLIPCOUNT_COORDINATES={}", problem.coordinate_count()),
          fmt::format("-DCLIPCOUNT_BOUNDS={}", problem.bound_count()),
          fmt::format("-DCLIPCOUNT_RESULTS={}", problem.result_count()),
          "-DCLIPCOUNT_EACH(RESULT,INPUT,T)=" + joined(parameters, ",")};
}

// The source must read as it does for the optimised build that is run beside it: SDL's assertions, for one, depend on
// __OPTIMIZE__. Code that changes the rounding mode is not followed, so options that allow for that can be dropped.
Strings options_for_bitcode() {
  return {"-O0",
          "-emit-llvm",
          "-gline-tables-only",
          "-fdebug-compilation-dir=.",
          "-D__OPTIMIZE__",
          "-U_FORTIFY_SOURCE",
          "-fno-rounding-math",
          "-fno-trapping-math"};
}

class PlainCode final : public UsersCode {
 public:
  PlainCode(FilePath file, Toolchain toolchain, const UsersCodeOptions& options)
      : file_(std::move(file)), toolchain_(std::move(toolchain)), counted_function_(options.counted_function) {
    if (const ClipProblem* declared = problem_of_plain_code(file_)) problem_ = declared;
    for (const std::string& flag : compiler_flags_in(options.compiler_flags)) {
      if (!flag.starts_with('-') && (flag.ends_with(".c") || flag.ends_with(".cpp") || flag.ends_with(".cc")) &&
          is_file(flag) && (flags_.empty() || flags_.back() != "-include"))
        throw BadInput("--cflags takes no source file; #include {} in {} instead", in_quotes(flag), file_.string());
      (is_for_the_linker(flag) ? linker_flags_ : flags_).push_back(flag);
    }
    on_machine_ = std::async(options.will_run_on_double ? std::launch::async : std::launch::deferred, [this] {
      Strings checked{"-O2", "-fno-finite-loops", "-fsanitize-coverage=trace-pc"};
      std::ranges::copy(options_for_traps(), std::back_inserter(checked));
      return linked_with("on_machine_main.cpp", checked);
    });
    bitcode_ = compiled(options_for_bitcode());
    Strings for_interpreter{"-Og", plain_worker("counting_main.cpp")};
    std::ranges::copy(toolchain_.options_for_llvm, std::back_inserter(for_interpreter));
    interpreter_ = built_worker(cpp_compiler(), for_interpreter);
  }

  [[nodiscard]] Worker for_counting() const override {
    return {{interpreter_.path(), bitcode_.path(), counted_function_}};
  }
  [[nodiscard]] Worker for_machine(Arithmetic /*its_own*/) const override { return on_machine_.get(); }
  [[nodiscard]] Worker for_timing() const override { return linked_with("timing_main.cpp", {"-O3"}); }
  [[nodiscard]] Strings caveats() const override { return {only_arithmetic_is_counted(file_)}; }
  [[nodiscard]] std::string why_double_may_differ() const override { return ""; }
  [[nodiscard]] std::string own_place_among(const Strings& places) const override {
    return innermost_place_among(places, file_);
  }

 private:
  // Our options come after the user's, and so override them: the arithmetic must be the source's.
  [[nodiscard]] Built compiled(const Strings& more) const {
    const bool is_c = file_.extension() == ".c";
    const Utf8Header source = as_utf8(absolute(file_), Cache().folder());
    Strings options{is_c ? "-std=gnu17" : "-std=gnu++20", "-Wno-register", "-DNDEBUG", "-Dmain=clipcount_unused_main"};
    for (const FilePath& folder : source.folders) options.insert(options.end(), {"-iquote", folder});
    const Strings macros = macros_for(*problem_);
    const Strings last{"-w",
                       "-fno-fast-math",
                       "-ffp-contract=off",
                       "-fPIE",
                       "-ffunction-sections",
                       "-fdata-sections",
                       "-I",
                       installed("include/clipcount").parent_path(),
                       "-include",
                       source.path,
                       "-c",
                       "-x",
                       is_c ? "c" : "c++",
                       plain_worker("call_clip.h")};
    for (const Strings* part : {&flags_, &macros, &more, &last})
      options.insert(options.end(), part->begin(), part->end());
    try {
      return build(toolchain_.clang, options, file_, flags_);
    } catch (const BuildFailed& failed) {
      throw CompileError(diagnosed(failed.compilation));
    }
  }

  // An error in our own call of `clip` is about its form.
  [[nodiscard]] BadInput diagnosed(const Finished& compilation) const {
    const Strings lines = split(compilation.output, "\n");
    const auto error = std::ranges::find_if(lines, [](const std::string& line) { return contains(line, "error: "); });
    if (error == lines.end() || !error->starts_with(plain_worker("call_clip.h").string()))
      return diagnosis_of(compilation, file_, /*is_a_template=*/false);
    Strings parameters = end_names(*problem_);
    for (std::string& name : parameters) name.insert(0, problem_->is_yes_or_no ? "T " : "T *");
    for (const std::string& name : bound_names(*problem_)) parameters.push_back("T " + name);
    return BadInput("{} defines no usable {}", file_.string(), function_for(*problem_))
        .with_details({fmt::format("hint: define one `int {}({})`, where T is double, float or a signed integer of up "
                                   "to 64 bits. C++ may use references. `clipcount new NAME.c` writes a clip. Any "
                                   "other form, such as a hits, must have its parameters written out in this file",
                                   function_for(*problem_), joined(parameters, ", "))});
  }

  // Functions that `clip` never reaches are dropped, so they may call what is not there.
  [[nodiscard]] Worker linked_with(const char* main, const Strings& how) const {
    const Built object = compiled(how);
    const Compiler compiler = cpp_compiler();
    try {
      const Built worker = built_worker(compiler, {"-O2", "-c", plain_worker(main)});
      Strings options{worker.path(), object.path(), "-Wl,--gc-sections"};
      options.insert(options.end(), linker_flags_.begin(), linker_flags_.end());
      return linked(compiler, options);
    } catch (const BuildFailed& failed) {
      throw CompileError(diagnosis_of(failed.compilation, file_, /*is_a_template=*/false));
    }
  }

  // Our own part is the same for every file, so one thread builds it and the others then find it in the cache.
  [[nodiscard]] Built built_worker(const Compiler& compiler, const Strings& more) const {
    static std::array<std::mutex, 2> one_at_a_time;
    const std::lock_guard lock(one_at_a_time.at(std::ranges::count(more, "-c") > 0 ? 1 : 0));
    Strings options = options_for_worker();
    options.insert(options.end(), {"-I", installed("share/clipcount/worker")});
    options.insert(options.end(), more.begin(), more.end());
    try {
      return build(compiler, options, "the workers for C and C++");
    } catch (const BuildFailed& failed) {
      throw BadInput("cannot build the workers for C and C++: {}",
                     diagnosis_of(failed.compilation, file_, false).what());
    }
  }

  FilePath file_;
  const ClipProblem* problem_ = &segment_problem;
  Toolchain toolchain_;
  std::string counted_function_;
  Strings flags_, linker_flags_;
  Built bitcode_, interpreter_;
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
