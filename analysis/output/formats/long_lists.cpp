#include "output/formats/long_lists.hpp"

#include <boost/algorithm/string/replace.hpp>

namespace clipcount::analysis {
namespace {

constexpr std::size_t rows_in_page = 2000;
constexpr std::string_view between_cells = "\x1f";

bool holds_packed_items(const Json& json) {
  return json.is_binary() || (json.is_structured() && std::any_of(json.begin(), json.end(), holds_packed_items));
}

std::string dumped(const Json& json) { return json.dump(1, ' ', false, Json::error_handler_t::replace); }

}  // namespace

void add_to_long_table(Table& table, Row row) {
  if (table.rows.size() < rows_in_page && table.packed_rows.empty()) return table.rows.push_back(std::move(row));
  table.packed_rows.push_back(
      joined(texts_of(row, [](const Cell& cell) { return printable(cell.text); }), between_cells));
  table.packed_rows.back().shrink_to_fit();
}

void add_to_long_array(Json& array, Json item) {
  if (array.size() < rows_in_page) return array.push_back(std::move(item));
  const std::vector<std::uint8_t> bytes = Json::to_msgpack(item);
  array.push_back(Json::binary(bytes));
}

void for_each_page(const Table& table, const std::function<void(const Table& page, bool is_first)>& take) {
  if (table.packed_rows.empty()) return take(table, true);
  Table page{.id = table.id,
             .title = table.title,
             .columns = table.columns,
             .rows = table.rows,
             .key_columns = table.key_columns};
  take(page, true);
  page.title.clear();
  for (auto packed = table.packed_rows.begin(); packed != table.packed_rows.end();) {
    page.rows.clear();
    for (; packed != table.packed_rows.end() && page.rows.size() < rows_in_page; ++packed)
      append(page.rows.emplace_back(), split(*packed, between_cells));
    if (packed == table.packed_rows.end()) page.notes = table.notes;
    take(page, false);
  }
}

void write_json(const Json& json, const std::function<void(std::string_view)>& write, const std::string& indent) {
  if (json.is_binary()) return write_json(Json::from_msgpack(json.get_binary()), write, indent);
  if (!holds_packed_items(json))
    return write(indent.empty() ? dumped(json) : boost::replace_all_copy(dumped(json), "\n", "\n" + indent));
  write(json.is_array() ? "[" : "{");
  for (auto item = json.begin(); item != json.end(); ++item) {
    write((item == json.begin() ? "\n " : ",\n ") + indent + (json.is_array() ? "" : dumped(item.key()) + ": "));
    write_json(*item, write, indent + " ");
  }
  write("\n" + indent + (json.is_array() ? "]" : "}"));
}

}  // namespace clipcount::analysis
