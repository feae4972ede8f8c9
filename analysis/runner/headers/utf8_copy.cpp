#include "runner/headers/utf8_copy.hpp"

#include <cctype>
#include <map>

#include "base/bad_input.hpp"
#include "base/text.hpp"
#include "runner/cache.hpp"

namespace clipcount::analysis {
namespace {

std::string string_literal(const std::string& text) {
  std::string literal;
  for (const unsigned char byte : text) {
    literal += std::isalnum(byte) != 0 ? std::string(1, static_cast<char>(byte)) : fmt::format("\\{:03o}", byte);
  }
  return '"' + literal + '"';
}

// The NAME of a line #include "NAME", or nothing.
std::string included_by(const std::string& line) {
  const Strings parts = split(line, "\"");
  const std::string_view directive = trimmed(parts[0]);
  return parts.size() > 2 && directive.starts_with('#') && trimmed(directive.substr(1)) == "include" ? parts[1] : "";
}

class Utf8Copier {
 public:
  explicit Utf8Copier(FilePath folder) : folder_(std::move(folder)) {}

  FilePath compilable(const FilePath& source) {
    const auto [entry, is_new] = copies_.emplace(weakly_canonical(source), FilePath());
    if (is_new) entry->second = copy_if_needed(source);
    return entry->second.empty() ? source : entry->second;
  }

  std::vector<FilePath> folders_of_copied;

 private:
  FilePath copy_if_needed(const FilePath& source) {
    bool is_needed = read_file(source).find('\0') != std::string::npos;
    const std::string text = is_needed ? text_of(source) : read_file(source);
    Strings lines = split(text, "\n");
    for (std::string& line : lines) {
      const FilePath included = source.parent_path() / included_by(line);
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
  std::map<FilePath, FilePath> copies_;  // empty where none is needed
};

}  // namespace

Utf8Header as_utf8(const FilePath& header, const FilePath& folder) {
  Utf8Copier copier(folder);
  const FilePath path = copier.compilable(header);
  return {path, copier.folders_of_copied};
}

}  // namespace clipcount::analysis
