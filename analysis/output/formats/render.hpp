// A table in each format. Every renderer takes the table as `prepared` leaves it.
#pragma once

#include <string>
#include <vector>

#include "output/formats/table.hpp"

namespace clipcount::analysis {

// Only the columns for that audience, and every text printable.
Table prepared(const Table& table, Column::For audience);

// Neighbouring columns under one heading, which may be empty.
struct ColumnGroup {
  std::string heading;
  std::size_t first = 0;
  std::size_t size = 0;
};
std::vector<ColumnGroup> groups_of(const Table& table);
bool has_groups(const Table& table);

// A comparison's marks, such as "<<x.>", which need a fixed-width font to line up.
inline bool holds_marks(const Cell& cell) {
  return !cell.text.empty() && cell.text.find_first_not_of(".<>x?") == std::string::npos;
}

// For formats with a single row of headings: "group title".
std::string full_title(const Column& column);

std::string as_text(const Table& table);
std::string as_markdown(const Table& table);
std::string as_csv(const Table& table);
std::string as_latex(const Table& table);

}  // namespace clipcount::analysis
