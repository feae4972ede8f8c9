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

// For readers: a line for each algorithm, and under it any figure that the paper has instead. `keys` open the first
// lines.
void add_lines_for_readers(Table& table, std::vector<Strings> keys, const RecountedRow& row);
std::vector<Column> columns_for_readers(const Strings& key, const RecountedRow& row);

// Such as "Liang-Barsky has 14.75 comparisons, and the paper 14.5".
std::string differences_in_words(const RecountedRow& row);

// The keys status, computed, published and differences.
Json json_recounted(const RecountedRow& row);

}  // namespace clipcount::analysis
