#include "input/geometries/wkt_layout.hpp"

#include <algorithm>
#include <cctype>

#include "base/bad_input.hpp"
#include "base/lines.hpp"
#include "base/names.hpp"
#include "input/column_names.hpp"
#include "input/geometries/wkt.hpp"

namespace clipcount::analysis {
namespace {

// The fields that stand before a geometry on its line, and what separates them. Nothing if it does not start a field.
std::optional<WktLayout> layout_after(std::string_view before) {
  if (before.ends_with('"')) before.remove_suffix(1);
  if (trimmed(before).empty()) return WktLayout{};
  const char last = before[before.find_last_not_of(' ')];
  const char delimiter = delimiters.find(last) != std::string_view::npos ? last : before.back();
  Fields fields;
  if (delimiters.find(delimiter) == std::string_view::npos || split_fields(before, delimiter, fields) != Quoting::fine)
    return std::nullopt;
  return WktLayout{delimiter, fields.size() - (delimiter == ' ' ? 0 : 1)};
}

std::string_view last_line_of(std::string_view text) { return text.substr(text.find_last_of("\r\n") + 1); }

// Such as LINESTRNG (0 0, 1 1), which must not pass for a title.
bool has_vertices(std::string_view line) {
  const std::size_t opening = line.find('(');
  if (opening == std::string_view::npos) return false;
  const std::string_view inside = line.substr(opening, line.find(')', opening) - opening);
  return inside.find(',') != std::string_view::npos &&
         2 * std::ranges::count_if(inside, [](unsigned char c) { return std::isalpha(c) != 0; }) <
             std::ranges::count_if(inside, [](unsigned char c) { return std::isdigit(c) != 0; });
}

char delimiter_in(std::string_view header) {
  const auto* const found =
      std::ranges::find_if(delimiters, [&](char each) { return fields_of(header, each).size() > 1; });
  return found == delimiters.end() ? ',' : *found;
}

}  // namespace

bool is_missing_value(std::string_view field) {
  return field.empty() || find_name(field, {"NULL", "\\N", "NA", "None", "NaN"});
}

std::optional<std::string_view> text_before_wkt(TextStream& text) {
  constexpr std::size_t searched = 1 << 16;
  const std::string_view head = text.ahead(2 * searched);
  const auto is_letter = [&](std::size_t at) { return std::isalpha(static_cast<unsigned char>(head[at])) != 0; };
  for (std::size_t at = 0; at < std::min(head.size(), searched); ++at) {
    if (!is_letter(at) || (at > 0 && is_letter(at - 1)) || !opens_as_wkt(head.substr(at))) continue;
    const std::string_view before = last_line_of(head.substr(0, at));
    if (!is_comment(before) && layout_after(before)) return head.substr(0, at);
  }
  return std::nullopt;
}

WktLayout detect_wkt_layout(TextStream& text, const InputFile& file) {
  const std::string_view before = text_before_wkt(text).value_or("");
  WktLayout layout = layout_after(last_line_of(before)).value();
  TextStream above(text.name(), before.substr(0, before.size() - last_line_of(before).size()));
  Lines lines(above);
  std::string header;
  while (const std::optional<std::string_view> line = lines.next()) {
    if (is_empty_row(*line) || is_comment(*line)) continue;
    Fields fields;
    split_fields(*line,
                 layout.delimiter == '\0' ? (line->find_first_of(delimiters) == 0 ? line->front() : delimiter_in(*line))
                                          : layout.delimiter,
                 fields);
    const bool lacks_geometry = layout.column < fields.size() && is_missing_value(fields[layout.column]);
    if (lacks_geometry || has_vertices(*line) || file.has_header == false) break;  // the rows start here
    constexpr std::size_t most_titles = 10;
    if (layout.notes.size() > most_titles)
      throw BadInput("{}: more than {} lines above the first geometry are neither rows nor comments", lines.place(),
                     most_titles + 1);
    layout.notes.push_back(
        fmt::format("Line {} was taken as a title or a header: {}.", lines.number(), in_quotes(*line)));
    layout.last_title_line = lines.number();
    header = *line;
  }
  if (file.columns.empty()) return layout;

  if (file.columns.size() > 1)
    throw BadInput("{} holds WKT, which is in one column, not in {}", text.name(), file.columns.size());
  if (layout.delimiter == '\0' && !header.empty()) layout.delimiter = delimiter_in(header);
  const Fields titles = fields_of(header, layout.delimiter);
  const Columns chosen = chosen_columns(titles, file.columns);
  if (chosen.empty()) {
    throw BadInput(
        "{}: {}", text.name(),
        unknown_name_text("column", file.columns.front(), {titles.begin(), titles.end()}, "no header line has it"));
  }
  // R's header has no name for its column of row names.
  const bool has_row_names = !is_column_number(file.columns.front()) && titles.size() == layout.column;
  layout.column = chosen.front() + (has_row_names ? 1 : 0);
  return layout;
}

}  // namespace clipcount::analysis
