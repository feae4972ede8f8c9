// Reads the top of a table row by row, before its delimiter is known. A quoted field may hold line breaks.
#pragma once

#include "base/lines.hpp"

namespace clipcount::analysis {

struct WholeRow {
  std::size_t line = 0;  // on which it starts
  std::string text;
};

// The next line that is not empty. If it leaves a quoted field open, the lines up to that field's proper end come with
// it. A quote that is never properly closed is taken as plain text. Throws BadInput.
std::optional<WholeRow> next_whole_row(Lines& lines);

}  // namespace clipcount::analysis
