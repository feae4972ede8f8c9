#include "input/headers/compiler.hpp"

#include <algorithm>

#include "base/bad_input.hpp"
#include "base/process.hpp"
#include "input/headers/cache.hpp"
#include "input/headers/diagnosis.hpp"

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

Strings options_for(const FilePath& header, Purpose purpose) {
  const FilePath worker = installed("share/clipcount/worker");
  Strings options{"-std=c++20", "-w", "-I", installed("include/clipcount").parent_path()};
  if (purpose == Purpose::timing) {
    options.insert(options.end(), {"-O3", "-DNDEBUG", "-include", worker / "timing.hpp", "-include", header,
                                   worker / "timing_main.cpp"});
  } else {
    // A missing return or an index out of bounds then crashes, instead of giving an arbitrary answer.
    options.insert(options.end(), {"-fsanitize=return,bounds,shift", "-fsanitize-undefined-trap-on-error", "-include",
                                   worker / "serve.hpp", "-include", header, worker / "counting_main.cpp"});
  }
  return options;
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

}  // namespace

CompiledHeader compile_header(const FilePath& header, Purpose purpose) {
  constexpr std::chrono::seconds longest_compilation(120);

  const std::string content = read_file(header);
  if (content.find('\0') != std::string::npos) {
    throw BadInput("{} is not UTF-8 text; save it as UTF-8", in_quotes(header.string()));
  }

  const FilePath full_path = absolute(header);
  Strings command = compiler_command();
  const std::string identity = identity_of(command);
  std::ranges::copy(options_for(full_path, purpose), std::back_inserter(command));
  const std::string recipe = identity + joined(command, "\n") + content;
  const Cache cache;
  if (const auto entry = cache.find(recipe)) return {entry->program, own_among(entry->sources, full_path), nullptr};

  const auto scratch = std::make_shared<ScratchFolder>(cache.folder());
  const FilePath program = scratch->path() / "program", rule = scratch->path() / "rule";
  command.insert(command.end(), {"-o", program, "-MD", "-MT", "program", "-MF", rule});
  const auto started = std::filesystem::file_time_type::clock::now();
  const Finished compiled = run_to_end(command, longest_compilation, /*in_english=*/true);
  if (!compiled.ending.is_success()) throw diagnosis_of(compiled, header);

  const Cache::Entry built{program, prerequisites_in(read_file(rule))};
  return {cache.keep(recipe, built, started), own_among(built.sources, full_path), scratch};
}

}  // namespace clipcount::analysis
