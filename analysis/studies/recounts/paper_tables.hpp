// The papers' five tables, recounted.
#pragma once

#include <string_view>

#include "output/formats/document.hpp"

namespace clipcount::analysis {

const Strings& paper_table_names();

// Throws BadInput for any other name.
Document paper_table(std::string_view name);

Document nln_figure(int figure);
Document bui_skala_table(int number);

}  // namespace clipcount::analysis
