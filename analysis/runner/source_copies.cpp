#include "runner/source_copies.hpp"

#include <algorithm>
#include <cctype>
#include <map>

#include "base/bad_input.hpp"
#include "base/text.hpp"
#include "runner/cache.hpp"
#include "runner/changes/switchable.hpp"

namespace clipcount::analysis {
namespace {

std::string string_literal(const std::string& text) {
  std::string literal;
  for (const unsigned char byte : text) {
    literal += std::isalnum(byte) != 0 ? std::string(1, static_cast<char>(byte)) : fmt::format("\\{:03o}", byte);
  }
  return '"' + literal + '"';
}

// The NAME of a line #include "NAME" or #include <NAME>, or nothing.
std::string included_by(const std::string& line) {
  const std::size_t opening = line.find_first_of("\"<");
  const std::string_view directive = trimmed(std::string_view(line).substr(0, opening));
  if (opening == std::string::npos || !directive.starts_with('#') || trimmed(directive.substr(1)) != "include")
    return "";
  return line.substr(opening + 1, line.find_first_of("\">", opening + 1) - opening - 1);
}

class Copier {
 public:
  Copier(FilePath folder, const std::optional<Replacement>& replacement)
      : folder_(std::move(folder)), replacement_(replacement) {}

  FilePath compilable(const FilePath& source) {
    const auto [entry, is_new] = copies_.emplace(weakly_canonical(source), FilePath());
    if (is_new) entry->second = copy_if_needed(source);
    return entry->second.empty() ? source : entry->second;
  }

  std::vector<FilePath> folders_of_copied;

 private:
  // A file that is not beside the source can be found only among those that an earlier build has read.
  [[nodiscard]] FilePath file_included(const std::string& line, const FilePath& source) const {
    const std::string name = included_by(line);
    if (name.empty()) return {};
    if (contains(line, '"' + name) && is_file(source.parent_path() / name)) return source.parent_path() / name;
    if (!replacement_) return {};
    const auto found = std::ranges::find_if(replacement_->sources, [&](const FilePath& each) {
      return each.native().ends_with("/" + name) && !contains(each.native(), "/include/c++/");
    });
    return found == replacement_->sources.end() ? FilePath() : *found;
  }

  FilePath copy_if_needed(const FilePath& source) {
    const bool is_replaced = replacement_ && equivalent(source, replacement_->file);
    bool is_needed = is_replaced || read_file(source).find('\0') != std::string::npos;
    const std::string text = is_replaced ? replacement_->text : is_needed ? text_of(source) : read_file(source);
    Strings lines = split(text, "\n");
    for (std::string& line : lines) {
      const FilePath included = file_included(line, source);
      if (!is_file(included) || compilable(included) == included) continue;
      line = "#include \"" + compilable(included).string() + '"';
      is_needed = true;
    }
    if (!is_needed) return {};
    folders_of_copied.push_back(source.parent_path());
    std::string content = joined(lines, "\n");
    if (content.starts_with("\ufeff")) content.erase(0, std::string_view("\ufeff").size());
    return saved("#line 1 " + string_literal(source) + "\n" + content);
  }

  static std::string text_of(const FilePath& source) {
    std::string text;
    try {
      text = read_text_file(source);
    } catch (const BadInput& error) {
      throw error.at(in_quotes(source.string()));
    }
    if (text.find('\0') == std::string::npos) return text;
    throw BadInput("{} is not UTF-8 or UTF-16 text", in_quotes(source.string()));
  }

  // A copy that is there and whole stays untouched, since another run may be compiling it.
  [[nodiscard]] FilePath saved(const std::string& content) const {
    FilePath copy = folder_ / (digest_of(content) + ".hpp");
    const ScratchFolder scratch(folder_);
    write_file(scratch.path() / "copy", content);
    if (!exists(copy) || read_file(copy) != content) rename(scratch.path() / "copy", copy);
    return copy;
  }

  FilePath folder_;
  const std::optional<Replacement>& replacement_;
  std::map<FilePath, FilePath> copies_;  // empty where none is needed
};

}  // namespace

Replacement replacement_for(const Changes& changes, const std::vector<FilePath>& sources) {
  const FilePath file = changes.front().place.file;
  return {file, source_with(changes, read_text_file(file)), sources};
}

SourceToCompile source_to_compile(const FilePath& header, const FilePath& folder,
                                  const std::optional<Replacement>& replacement) {
  Copier copier(folder, replacement);
  const FilePath path = copier.compilable(header);
  return {path, copier.folders_of_copied};
}

}  // namespace clipcount::analysis
