// Works out from a file's first lines how its rows are laid out.
#pragma once

#include <string>
#include <vector>

#include "base/lines.hpp"
#include "base/text.hpp"

namespace clipcount::analysis {

struct FileLayout {
  char delimiter = ',';
  std::size_t width = 0;             // fields in a row
  std::vector<std::size_t> columns;  // of each coordinate
  std::string first_row;             // if it had to be read to find all this; otherwise empty
  std::size_t comments = 0;
  Strings notes;  // what was passed over
};

// Reads up to the header or the first row. `names` are the coordinates, such as x1, y1, x2, y2. Throws BadInput.
FileLayout detect_layout(Lines& lines, const Strings& names);

}  // namespace clipcount::analysis
