#include "output/formats/render.hpp"

#include <algorithm>

namespace clipcount::analysis {

Table prepared(const Table& table, Column::For audience) {
  Table shown{
      .title = printable(table.title), .rows = std::vector<Row>(table.rows.size()), .as_records = table.as_records};
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const Column& column = table.columns[i];
    if (column.audience != Column::For::all && column.audience != audience) continue;
    shown.columns.push_back({printable(column.title), column.holds, printable(column.group)});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      const Cell& cell = table.rows[row].at(i);
      shown.rows[row].emplace_back(printable(cell.text), cell.marked);
    }
  }
  for (const std::string& note : table.notes) shown.notes.push_back(printable(note));
  return shown;
}

std::vector<ColumnGroup> groups_of(const Table& table) {
  std::vector<ColumnGroup> groups;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const std::string& heading = table.columns[i].group;
    if (groups.empty() || groups.back().heading != heading) groups.push_back({heading, i, 0});
    ++groups.back().size;
  }
  return groups;
}

bool has_groups(const Table& table) {
  return std::ranges::any_of(table.columns, [](const Column& column) { return !column.group.empty(); });
}

std::string full_title(const Column& column) {
  return column.group.empty() ? column.title : column.group + " " + column.title;
}

}  // namespace clipcount::analysis
