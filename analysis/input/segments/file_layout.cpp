#include "input/segments/file_layout.hpp"

#include <algorithm>
#include <cctype>

#include "base/bad_input.hpp"
#include "input/fields.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::size_t most_title_lines = 10;

// Loosely: a malformed number makes a bad row, not a title.
bool looks_numeric(std::string_view field) {
  return field.find_first_of("0123456789") != std::string_view::npos &&
         field.find_first_not_of("0123456789+-.,/eE\u2212\u00a0") == std::string_view::npos && field.front() != 'e' &&
         field.front() != 'E';
}

Fields fields_of(std::string_view line, char delimiter) {
  Fields fields;
  if (split_fields(line, delimiter, fields) != Quoting::fine) fields.clear();
  fields.resize(filled_width(fields));
  return fields;
}

// "X_1 (mm)" is "x1".
std::string plain_name(std::string_view field) {
  std::string name;
  for (const unsigned char character : field.substr(0, field.find_first_of("(["))) {
    if (std::isalnum(character) != 0) name += static_cast<char>(std::tolower(character));
  }
  return name;
}

class LayoutDetector {
 public:
  LayoutDetector(Lines& lines, const Strings& names) : lines_(lines), names_(names) {}

  FileLayout detect() {
    while (const std::optional<std::string_view> line = lines_.next()) {
      if (is_empty_row(*line)) continue;
      if (is_comment(*line)) {
        note_comment(*line);
      } else if (const auto header = header_in(*line)) {
        return finished(*header);
      } else if (const auto delimiter = delimiter_of_row(*line)) {
        return finished(without_header(*line, *delimiter));
      } else if (titles_.size() < most_title_lines) {
        titles_.emplace_back(lines_.number(), *line);
      } else {
        break;
      }
    }
    if (titles_.empty()) throw BadInput("{} holds no segments", lines_.name());
    refuse_title(titles_.front());
  }

 private:
  using NumberedLine = std::pair<std::size_t, std::string>;

  // Some programs write the header as a comment.
  void note_comment(std::string_view line) {
    ++comments_;
    for (const std::string_view text : {line, trimmed(line).substr(1)}) {
      if (const auto header = header_in(text)) commented_headers_.push_back(*header);
    }
  }

  // Ends are told apart by 1 and 2, 0 and 1, a and b, start and end, or from and to, before or after the axis.
  [[nodiscard]] std::optional<FileLayout> header_in(std::string_view line) const {
    for (const char delimiter : delimiters) {
      Strings titles;
      for (const std::string_view field : fields_of(line, delimiter)) titles.push_back(plain_name(field));
      std::optional<FileLayout> header;
      for (const Strings& ends : {Strings{"1", "2"}, {"0", "1"}, {"a", "b"}, {"start", "end"}, {"from", "to"}}) {
        const std::vector<std::size_t> columns = columns_named(titles, ends);
        if (columns.empty()) continue;
        if (header) throw BadInput("{}: the header names the coordinates in two ways", lines_.place());
        header = FileLayout{delimiter, titles.size(), columns, "", 0, {}};
      }
      if (header) return header;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::vector<std::size_t> columns_named(const Strings& titles, const Strings& ends) const {
    std::vector<std::size_t> columns;
    std::string repeated;
    for (const std::string& name : names_) {
      const std::string& end = ends[name[1] == '1' ? 0 : 1];
      const auto is_it = [&](const std::string& title) { return title == name[0] + end || title == end + name[0]; };
      const auto found = std::ranges::find_if(titles, is_it);
      if (found == titles.end()) return {};
      if (std::ranges::count_if(titles, is_it) > 1) repeated = *found;
      columns.push_back(static_cast<std::size_t>(found - titles.begin()));
    }
    if (!repeated.empty()) throw BadInput("{}: the header has two columns named {}", lines_.place(), repeated);
    return columns;
  }

  // The delimiter that gives the most numbers, if they make up most of the line.
  [[nodiscard]] static std::optional<char> delimiter_of_row(std::string_view line) {
    std::optional<char> best;
    std::size_t most = 1;
    for (const char delimiter : delimiters) {
      const Fields fields = fields_of(line, delimiter);
      const auto numbers = static_cast<std::size_t>(std::ranges::count_if(fields, looks_numeric));
      if (numbers > most && 2 * numbers > fields.size()) {
        best = delimiter;
        most = numbers;
      }
    }
    return best;
  }

  FileLayout without_header(std::string_view row, char delimiter) {
    FileLayout layout{delimiter, fields_of(row, delimiter).size(), {}, std::string(row), 0, {}};
    const auto fits = [&](const FileLayout& header) { return header.width == layout.width; };
    if (const auto header = std::ranges::find_if(commented_headers_, fits); header != commented_headers_.end()) {
      layout.columns = header->columns;
      layout.notes.emplace_back("A comment names the columns, and was taken as the header.");
      return layout;
    }
    if (!commented_headers_.empty() && !std::ranges::is_sorted(commented_headers_.front().columns)) {
      throw BadInput("{}: a comment above gives the columns another order; make it a header line", lines_.place());
    }
    for (const NumberedLine& title : titles_) {
      const Fields fields = fields_of(title.second, delimiter);
      if (fields.size() == layout.width || (!fields.empty() && looks_numeric(fields.front()))) refuse_title(title);
    }
    if (layout.width != names_.size()) {
      throw BadInput("{}: it has {}; without a header a row is exactly {}", lines_.place(),
                     counted_noun(layout.width, "field"), joined(names_, ","));
    }
    while (layout.columns.size() < names_.size()) layout.columns.push_back(layout.columns.size());
    return layout;
  }

  [[noreturn]] void refuse_title(const NumberedLine& title) const {
    throw BadInput("{}: {} is neither a row of numbers nor a header naming {}; if it is a title, put # before it",
                   lines_.place(title.first), in_quotes(title.second), joined(names_, ", "));
  }

  [[nodiscard]] FileLayout finished(FileLayout layout) const {
    layout.comments = comments_;
    for (const auto& [number, text] : titles_) {
      layout.notes.push_back(fmt::format("Line {} was taken as a title: {}.", number, in_quotes(text)));
    }
    return layout;
  }

  Lines& lines_;
  const Strings& names_;
  std::vector<NumberedLine> titles_;
  std::vector<FileLayout> commented_headers_;
  std::size_t comments_ = 0;
};

}  // namespace

FileLayout detect_layout(Lines& lines, const Strings& names) { return LayoutDetector(lines, names).detect(); }

}  // namespace clipcount::analysis
