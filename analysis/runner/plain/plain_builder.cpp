#include "runner/plain/plain_builder.hpp"

#include <algorithm>
#include <future>
#include <map>
#include <mutex>

#include "runner/cache.hpp"
#include "runner/headers/diagnosis.hpp"

namespace clipcount::analysis {
namespace {

Strings names_of_llvm_config() {
  constexpr int oldest = 14, newest = 30;
  if (const auto chosen = environment("CLIPCOUNT_LLVM_CONFIG")) return {*chosen};
  Strings names{"llvm-config"};
  for (int version = newest; version >= oldest; --version) names.push_back(fmt::format("llvm-config-{}", version));
  return names;
}

FilePath plain_worker(const char* name) { return worker_folder("plain") / name; }

bool is_for_the_linker(const std::string& flag) {
  if (flag.starts_with('-')) return flag.starts_with("-l") || flag.starts_with("-L") || flag.starts_with("-Wl,");
  return flag.ends_with(".a") || flag.ends_with(".so") || flag.ends_with(".o");
}

// The macros that tell call_clip.h which form of `clip` to call.
Strings macros_for(const ClipProblem& problem) {
  const std::size_t results = problem.takes_polygon ? 0 : problem.result_count();
  Strings parameters;
  for (std::size_t place = 0; place < problem.fixed_coordinate_count() + problem.fixed_bound_count(); ++place)
    parameters.push_back(fmt::format("{}({},T)", place < results ? "RESULT" : "INPUT", place));
  const std::string comma = problem.takes_polygon && !parameters.empty() ? "," : "";
  return {fmt::format("-DCLIPCOUNT_FUNCTION={}", problem.function()),
          fmt::format("-DCLIPCOUNT_KEY={}", static_cast<int>(problem.key)),
          fmt::format("-DCLIPCOUNT_AXES={}", problem.dimension()),
          fmt::format("-DCLIPCOUNT_COORDINATES={}", problem.fixed_coordinate_count()),
          fmt::format("-DCLIPCOUNT_BOUNDS={}", problem.fixed_bound_count()),
          fmt::format("-DCLIPCOUNT_TAKES_VERTICES={:d}", problem.takes_vertices),
          fmt::format("-DCLIPCOUNT_TAKES_POLYGON={:d}", problem.takes_polygon),
          fmt::format("-DCLIPCOUNT_RESULTS={}", results),
          "-DCLIPCOUNT_EACH(RESULT,INPUT,T)=" + comma + joined(parameters, ",")};
}

// Such as "T *x1, T *y1, T *x2, T *y2, const T *window, int n".
std::string parameters_for(const ClipProblem& problem) {
  Strings parameters = problem.takes_polygon ? Strings{"const T *in, int n, T *out"} : end_names(problem);
  for (std::size_t i = 0; i < problem.fixed_coordinate_count(); ++i)
    parameters[i].insert(0, i < problem.result_count() ? "T *" : "T ");
  for (std::size_t i = 0; i < problem.fixed_bound_count(); ++i) parameters.push_back("T " + bound_names(problem)[i]);
  if (problem.takes_vertices) parameters.emplace_back("const T *window, int n");
  return joined(parameters, ", ");
}

Built build_worker(const Strings& more) {
  Strings options = options_for_worker();
  options.insert(options.end(), {"-w", "-I", worker_folder("headers")});
  options.insert(options.end(), more.begin(), more.end());
  const char* const subject = "the workers for C and C++";
  try {
    return build(cpp_compiler(), options, subject);
  } catch (const BuildFailed& failed) {
    throw BadInput("cannot build {}", diagnosis_of(failed.compilation, subject, /*is_a_template=*/false).what());
  }
}

// Our own part is the same for every file, so the first thread that wants it builds it for all.
Built worker_built_once(const Strings& options) {
  static std::mutex mutex;
  static std::map<Strings, std::shared_future<Built>> by_options;
  std::unique_lock lock(mutex);
  const std::shared_future<Built> built =
      by_options.try_emplace(options, std::async(std::launch::deferred, build_worker, options)).first->second;
  lock.unlock();
  return built.get();
}

}  // namespace

std::optional<Toolchain> find_toolchain() {
  for (const std::string& name : names_of_llvm_config()) {
    for (const FilePath& program : find_programs(name)) {
      const auto [ending, output] =
          run_to_end({program, "--bindir", "--includedir", "--libdir", "--libs", "core", "bitreader", "target"},
                     std::chrono::seconds(20));
      const Strings lines = split(trimmed(output), "\n");
      if (!ending.is_success() || lines.size() != 4 || !is_file(lines[0] + "/clang") ||
          !is_file(lines[1] + "/llvm-c/Core.h"))
        continue;
      // A compiler from elsewhere, such as conda, does not see the libraries that the system's LLVM needs.
      Strings options{"-I", lines[1], "-L", lines[2], "-Wl,-rpath," + lines[2], "-Wl,--allow-shlib-undefined"};
      std::ranges::copy(split(lines[3], " "), std::back_inserter(options));
      return Toolchain{compiler_at({lines[0] + "/clang"}), options};
    }
  }
  return std::nullopt;
}

PlainBuilder::PlainBuilder(FilePath file, const std::string& flags, const Compiler& clang) : file_(std::move(file)) {
  for (const std::string& flag : compiler_flags_in(flags)) {
    if (!flag.starts_with('-') && (flag.ends_with(".c") || flag.ends_with(".cpp") || flag.ends_with(".cc")) &&
        is_file(flag) && (flags_.empty() || flags_.back() != "-include"))
      throw BadInput("--cflags takes no source file; #include {} in {} instead", in_quotes(flag), file_.string());
    (is_for_the_linker(flag) ? linker_flags_ : flags_).push_back(flag);
  }
  found_ = find_function(file_, [&](const Strings& macros, const std::string& part_of_name) {
    return syntax_trees(clang, macros, part_of_name);
  });
}

std::string PlainBuilder::syntax_trees(const Compiler& clang, const Strings& macros,
                                       const std::string& part_of_name) const {
  Strings options = options_to_read(plain_worker("function_names.h"), macros);
  const Strings printing{"-w", "-fsyntax-only", "-Xclang", "-ast-dump", "-Xclang", "-ast-dump-filter=" + part_of_name};
  try {
    return build(clang, options, file_, flags_, printing).warnings;
  } catch (const BuildFailed&) {
    // A file with errors has its trees too, and they tell which front end should report the errors.
    options.insert(options.begin(), clang.command.begin(), clang.command.end());
    options.insert(options.end(), printing.begin(), printing.end());
    return run_to_end(options, std::chrono::seconds(120), /*in_english=*/true).output;
  }
}

// Our options come after the user's, and so override them: the arithmetic must be the source's.
Strings PlainBuilder::options_to_read(const FilePath& main, const Strings& how) const {
  const SourceToCompile source = source_to_compile(absolute(file_), Cache().folder(), replacement_);
  Strings options{is_c() ? "-std=gnu17" : "-std=gnu++20", "-Wno-register", "-DNDEBUG", "-Dmain=clipcount_unused_main"};
  for (const FilePath& folder : source.folders) options.insert(options.end(), {"-iquote", folder});
  const Strings macros = macros_for(*found_.problem);
  const Strings last{"-fno-fast-math",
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
                     is_c() ? "c" : "c++",
                     main};
  for (const Strings* part : {&flags_, &macros, &how, &last}) options.insert(options.end(), part->begin(), part->end());
  return options;
}

Built PlainBuilder::compiled(const Compiler& compiler, const Strings& how) const {
  try {
    return build(compiler, options_to_read(plain_worker("call_clip.h"), how), file_, flags_);
  } catch (const BuildFailed& failed) {
    throw CompileError(diagnosed(failed.compilation), failed.compilation.output);
  }
}

// An error in our own call of `clip` is about its form.
BadInput PlainBuilder::diagnosed(const Finished& compilation) const {
  const Strings lines = split(compilation.output, "\n");
  const auto error = std::ranges::find_if(lines, [](const std::string& line) { return contains(line, "error: "); });
  if (error == lines.end() || !error->starts_with(plain_worker("call_").string()))
    return diagnosis_of(compilation, file_, /*is_a_template=*/false);
  return BadInput("{} defines no usable {}", file_.string(), found_.problem->function())
      .with_details({fmt::format("hint: define one `int {}({})`, where T is double, float or a signed integer of up "
                                 "to 64 bits. C++ may use references. `clipcount new NAME.c` writes a clip, and the "
                                 "manual has the forms for volumes, convex windows and polygons",
                                 found_.problem->function(), parameters_for(*found_.problem))});
}

Worker PlainBuilder::linked_with(const char* main, const Built& object, const Compiler& linker,
                                 const Strings& how) const {
  Strings options{worker_built_once({"-O2", "-c", plain_worker(main)}).path(), object.path(), "-Wl,--gc-sections"};
  for (const Strings* part : {&how, &linker_flags_}) options.insert(options.end(), part->begin(), part->end());
  try {
    return linked(linker, options);
  } catch (const BuildFailed& failed) {
    throw CompileError(diagnosis_of(failed.compilation, file_, /*is_a_template=*/false));
  }
}

Built PlainBuilder::interpreter(const Toolchain& toolchain) {
  Strings options{"-Og", plain_worker("counting_main.cpp")};
  std::ranges::copy(toolchain.options_for_llvm, std::back_inserter(options));
  return worker_built_once(options);
}

}  // namespace clipcount::analysis
