#include "input/whole_rows.hpp"

#include <algorithm>

#include "input/fields.hpp"

namespace clipcount::analysis {
namespace {

// How many of the lines that follow belong to the row, if this is its delimiter.
std::size_t lines_to_close(std::string row, char delimiter, std::string_view following) {
  Fields fields;
  Quoting quoting = split_fields(row, delimiter, fields);
  if (quoting != Quoting::unclosed) return 0;
  TextStream text("", following);
  Lines lines(text);
  while (quoting == Quoting::unclosed) {
    const std::optional<std::string_view> line = lines.next();
    if (!line) return 0;
    row.append("\n").append(*line);
    if (line->find('"') != std::string_view::npos) quoting = split_fields(row, delimiter, fields);
  }
  return quoting == Quoting::fine ? lines.number() : 0;
}

// In `1,0,0,3,1,a 5 "pipe` the quote would open a field only if spaces were the delimiter.
bool has_other_delimiter_than_space(std::string_view line) {
  return std::ranges::any_of(delimiters, [&](char each) { return each != ' ' && fields_of(line, each).size() > 3; });
}

}  // namespace

std::optional<WholeRow> next_whole_row(Lines& lines) {
  while (const std::optional<std::string_view> line = lines.next()) {
    WholeRow row{lines.number(), std::string(*line)};
    for (const char delimiter : is_comment(row.text) ? "" : delimiters) {
      if (delimiter == ' ' && has_other_delimiter_than_space(row.text)) continue;
      const std::size_t more = lines_to_close(row.text, delimiter, lines.following());
      for (std::size_t i = 0; i < more; ++i) row.text.append("\n").append(lines.next().value());
      if (more > 0) break;
    }
    if (!is_empty_row(row.text)) return row;
  }
  return std::nullopt;
}

}  // namespace clipcount::analysis
