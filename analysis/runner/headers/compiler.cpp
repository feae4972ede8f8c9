#include "runner/headers/compiler.hpp"

#include <algorithm>

#include "base/bad_input.hpp"
#include "base/process.hpp"
#include "base/progress.hpp"
#include "runner/cache.hpp"
#include "runner/headers/diagnosis.hpp"
#include "runner/headers/utf8_copy.hpp"

namespace clipcount::analysis {
namespace {

// CXX may hold options or a wrapper too, as in "ccache g++".
Strings compiler_command() {
  const std::string named = environment("CXX").value_or("c++");
  Strings words = find_programs(named).empty() ? split(trimmed(named), " ") : Strings{named};
  std::erase(words, "");
  if (words.empty() || find_programs(words.front()).empty()) {
    throw BadInput("the compiler {} was not found; install g++ or set CXX", in_quotes(named));
  }
  words.front() = find_programs(words.front()).front();
  return words;
}

std::string identity_of(Strings compiler) {
  const FilePath program = canonical(FilePath(compiler.front()));
  compiler.emplace_back("--version");
  return fmt::format("{} {} {} {} {}", program.string(), last_write_time(program).time_since_epoch().count(),
                     run_to_end(compiler, std::chrono::seconds(20), /*in_english=*/true).output,
                     environment("CPATH").value_or(""), environment("CPLUS_INCLUDE_PATH").value_or(""));
}

// They come after any options in CXX, and so override them: counts must not depend on those.
Strings options_for(const FilePath& header, Purpose purpose, Checks checks, bool is_clang) {
  const FilePath worker = installed("share/clipcount/worker");
  Strings options{"-std=c++20", "-w",
                  "-DNDEBUG",   "-U_GLIBCXX_DEBUG",
                  "-I",         installed("include/clipcount").parent_path(),
                  "-I",         installed("share/clipcount/include")};
  const auto around_header = [&](const char* before, const char* after, const Strings& more) {
    options.insert(options.end(), more.begin(), more.end());
    options.insert(options.end(), {"-include", worker / before, "-include", header, worker / after});
    return options;
  };
  if (purpose == Purpose::timing) return around_header("timing.hpp", "timing_main.cpp", {"-O3", "-ffp-contract=off"});
  if (checks != Checks::none) {
    options.insert(options.end(), {purpose == Purpose::counting ? "-DCLIPCOUNT_WAY_WATCHED" : "-DCLIPCOUNT_WATCHED",
                                   "-fsanitize-coverage=trace-pc"});
  }
  // We define the one function that this coverage calls, but Clang would link a runtime for it that may be missing.
  if (checks == Checks::branches && is_clang) options.emplace_back("-fno-sanitize-link-runtime");
  if (purpose != Purpose::counting) {
    const std::string number = purpose == Purpose::on_double  ? "double"
                               : purpose == Purpose::on_float ? "float"
                                                              : "clipcount::worker::EmulatedNumber";
    return around_header(
        "on_machine.hpp", "on_machine_main.cpp",
        {"-DCLIPCOUNT_NUMBER=" + number, "-O2", "-ffp-contract=off", "-fno-fast-math", "-fno-finite-loops"});
  }
  // Undefined behaviour then stops the run, instead of giving an arbitrary answer. Without -no-pie, AddressSanitizer
  // fails at random on some kernels.
  if (checks == Checks::all) {
    options.insert(options.end(), {"-DCLIPCOUNT_CHECKED", "-fsanitize=address", "-fsanitize-address-use-after-scope",
                                   "-ftrivial-auto-var-init=pattern", "-g1", "-no-pie"});
  }
  return around_header(
      "serve.hpp", "counting_main.cpp",
      {"-O0", "-D_GLIBCXX_ASSERTIONS", "-fsanitize-undefined-trap-on-error",
       "-fsanitize=return,bounds,shift,bool,enum,signed-integer-overflow,float-cast-overflow,unreachable"});
}

// Where a new file could hide one that was included: beside the user's own files, and on the include path.
std::vector<FilePath> include_folders(const Strings& command) {
  std::vector<FilePath> folders{"/usr/local/include"};
  for (const char* variable : {"CPATH", "CPLUS_INCLUDE_PATH"}) {
    if (const auto list = environment(variable)) {
      for (const std::string& folder : split(*list, ":")) folders.emplace_back(folder.empty() ? "." : folder);
    }
  }
  for (std::size_t i = 0; i + 1 < command.size(); ++i) {
    for (const std::string_view option : {"-I", "-isystem", "-iquote"}) {
      if (command[i].starts_with(option))
        folders.emplace_back(command[i] == option ? command[i + 1] : command[i].substr(option.size()));
    }
  }
  for (FilePath& folder : folders) folder = absolute(folder);
  return folders;
}

// Whether the compiler stopped at an option or a library that the checks need.
bool lacks_checks(const std::string& output) {
  return std::ranges::any_of(Strings{"-ftrivial-auto-var-init", "-fsanitize-coverage", "-fsanitize=address", "libasan",
                                     "-lasan", "libclang_rt", "-fno-sanitize-link-runtime"},
                             [&](const std::string& name) { return output.find(name) != std::string::npos; });
}

// Reads the prerequisites of a Make rule, as -MD writes it.
std::vector<FilePath> prerequisites_in(const std::string& rule) {
  std::vector<FilePath> paths;
  std::string word;
  for (std::size_t at = rule.find(':') + 1; at < rule.size(); ++at) {
    const std::string_view pair = std::string_view(rule).substr(at, 2);
    if (pair == "\\ " || pair == "\\#" || pair == "$$") {
      word += rule[++at];
    } else if (rule[at] != ' ' && rule[at] != '\n' && pair != "\\\n") {
      word += rule[at];
    } else if (!word.empty()) {
      paths.push_back(absolute(FilePath(std::exchange(word, ""))));
    }
  }
  return paths;
}

std::vector<FilePath> own_among(std::vector<FilePath> sources, const FilePath& header) {
  std::erase_if(sources,
                [&](const FilePath& source) { return source == header || is_library_file(source) || !exists(source); });
  sources.push_back(header);
  return sources;
}

// Nothing if the compiler lacks the checks.
std::optional<CompiledHeader> compile_with(const FilePath& header, Purpose purpose, Checks checks) {
  constexpr std::chrono::seconds longest_compilation(120);

  const std::string content = read_file(header);
  const FilePath full_path = absolute(header);
  const Utf8Header source = as_utf8(full_path, Cache({}).folder());
  Strings command = compiler_command();
  const std::string identity = identity_of(command);
  for (const FilePath& folder : source.folders) command.insert(command.end(), {"-iquote", folder});
  std::ranges::copy(options_for(source.path, purpose, checks, identity.find("clang version") != std::string::npos),
                    std::back_inserter(command));
  const std::string recipe = identity + joined(command, "\n") + content;
  const Cache cache(include_folders(command));
  if (const auto entry = cache.find(recipe)) {
    return CompiledHeader{{{entry->program}}, own_among(entry->sources, full_path), checks};
  }

  const auto scratch = std::make_shared<ScratchFolder>(cache.folder());
  const FilePath program = scratch->path() / "program", rule = scratch->path() / "rule";
  command.insert(command.end(), {"-o", program, "-MD", "-MT", "program", "-MF", rule});
  const Progress progress("compiling " + header.string());
  const auto started = std::filesystem::file_time_type::clock::now();
  const Finished compiled = run_to_end(command, longest_compilation, /*in_english=*/true);
  if (!compiled.ending.is_success()) {
    if (checks != Checks::none && lacks_checks(compiled.output)) return std::nullopt;
    throw CompileError(diagnosis_of(compiled, header));
  }

  const Cache::Entry built{program, prerequisites_in(read_file(rule))};
  return CompiledHeader{{{cache.keep(recipe, built, started)}, scratch}, own_among(built.sources, full_path), checks};
}

}  // namespace

CompiledHeader compile_header(const FilePath& header, Purpose purpose) {
  const Checks wanted = purpose == Purpose::counting ? Checks::all
                        : purpose == Purpose::timing ? Checks::none
                                                     : Checks::branches;
  for (const Checks checks : {Checks::all, Checks::branches}) {
    if (checks > wanted) continue;
    if (std::optional<CompiledHeader> compiled = compile_with(header, purpose, checks)) return *compiled;
  }
  return compile_with(header, purpose, Checks::none).value();
}

}  // namespace clipcount::analysis
