#include "input/named_rows.hpp"

#include "base/bad_input.hpp"
#include "base/text.hpp"
#include "input/fields.hpp"

namespace clipcount::analysis {

std::vector<NamedRow> read_named_rows(Lines& lines) {
  Strings names;
  std::vector<NamedRow> rows;
  Fields fields;
  while (const std::optional<std::string_view> line = lines.next()) {
    if (is_empty_row(*line) || is_comment(*line)) continue;
    if (split_fields(*line, ',', fields) != Quoting::fine) throw BadInput("{}: a quote is out of place", lines.place());
    if (names.empty()) {
      names.assign(fields.begin(), fields.end());
      continue;
    }
    if (fields.size() != names.size()) {
      throw BadInput("{}: it has {}, not {}", lines.place(), counted_noun(fields.size(), "field"), names.size());
    }
    NamedRow& row = rows.emplace_back();
    for (std::size_t column = 0; column < names.size(); ++column) row[names[column]] = fields[column];
  }
  return rows;
}

}  // namespace clipcount::analysis
