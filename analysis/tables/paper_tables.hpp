// The papers' five tables, recounted.
#pragma once

#include <string_view>

#include "formats/output.hpp"

namespace clipcount::analysis {

const Strings& paper_table_names();

// Throws BadInput for any other name.
Output paper_table(std::string_view name);

Output nln_figure(int figure);
Output bui_skala_table(int number);

}  // namespace clipcount::analysis
