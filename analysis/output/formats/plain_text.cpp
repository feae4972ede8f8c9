#include <algorithm>

#include "output/formats/render.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::size_t column_gap = 2;

std::string padded(const std::string& text, std::size_t width, bool to_the_right) {
  const std::string space(width - std::min(width, width_of(text)), ' ');
  return to_the_right ? space + text : text + space;
}

std::string text_line(const Strings& fields) {
  std::string line = joined(fields, std::string(column_gap, ' '));
  line.erase(line.find_last_not_of(' ') + 1);
  return line + "\n";
}

std::string grid_of(const Table& table) {
  std::vector<Strings> lines(1);
  for (const Column& column : table.columns) lines.front().push_back(column.title);
  for (const Row& row : table.rows) {
    Strings& line = lines.emplace_back();
    for (const Cell& cell : row) line.push_back(cell.marked ? "*" + cell.text : cell.text);
  }
  std::vector<std::size_t> widths(table.columns.size());
  for (const Strings& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], width_of(line[i]));
  }

  Strings headings;
  for (const auto& [heading, first, size] : groups_of(table)) {
    std::size_t span = column_gap * (size - 1);
    for (std::size_t i = first; i < first + size; ++i) span += widths[i];
    const std::size_t needed = std::max(span, width_of(heading));
    widths[first] += needed - span;
    const std::size_t spare = needed - width_of(heading);
    headings.push_back(heading.empty() || spare < 2 ? padded(heading, needed, false)
                                                    : heading + " " + std::string(spare - 1, '-'));
  }

  std::string grid = has_groups(table) ? text_line(headings) : "";
  for (Strings& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) {
      line[i] = padded(line[i], widths[i], table.columns[i].holds == Column::Holds::number);
    }
    grid += text_line(line);
  }
  return grid;
}

std::string records_of(const Table& table) {
  std::size_t width = 0;
  for (const Column& column : table.columns) width = std::max(width, width_of(full_title(column)));
  Strings records;
  for (const Row& row : table.rows) {
    std::string& record = records.emplace_back();
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (!row[i].text.empty()) record += text_line({padded(full_title(table.columns[i]), width, false), row[i].text});
    }
  }
  return joined(records, "\n");
}

}  // namespace

std::string as_text(const Table& table) {
  Strings parts;
  if (!table.title.empty()) parts.push_back(table.title + "\n");
  if (!table.rows.empty()) parts.push_back(table.as_records ? records_of(table) : grid_of(table));
  if (!table.notes.empty()) parts.push_back(joined(table.notes, "\n") + "\n");
  return joined(parts, "\n");
}

}  // namespace clipcount::analysis
