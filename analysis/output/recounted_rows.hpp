// Recounted figures beside the printed ones, as both papers' tables show them.
#pragma once

#include "output/formats/document.hpp"
#include "studies/recounts/published.hpp"

namespace clipcount::analysis {

// Such as "CS compare 18, not 17".
Strings difference_texts(const RecountedRow& row);

// Adds a line of computed figures and, beneath it, a line of published ones. `key` opens both; `remarks` close them.
void add_recounted_lines(Table& table, const Strings& key, const RecountedRow& row, const Strings& remarks);
std::vector<Column> recounted_columns(const Strings& key, const RecountedRow& row, const Strings& remarks);

// The keys status, computed, published and differences.
Json json_recounted(const RecountedRow& row);

}  // namespace clipcount::analysis
