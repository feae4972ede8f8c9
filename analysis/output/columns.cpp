#include "output/columns.hpp"

#include "base/bad_input.hpp"

namespace clipcount::analysis {

const Convention& convention_named(std::string_view name) {
  if (const Convention* convention = find_convention(name)) return *convention;
  Strings names;
  for (const Convention& convention : conventions()) names.emplace_back(convention.name);
  throw BadInput("unknown convention {}; choose one of {}", in_quotes(name), joined(names, ", "));
}

Rationals counts_in(const Convention& convention, const Tally& tally) {
  const std::vector<std::int64_t> counts = convention.counts(tally);
  return {counts.begin(), counts.end()};
}

void add_count_columns(Table& table, const Convention& convention, const std::string& group) {
  for (const auto& column : convention.columns) table.columns.push_back(number_column(std::string(column.name), group));
}

void append_counts(Row& row, const Rationals& counts) {
  for (const Rational& count : counts) row.emplace_back(short_text(count));
}

std::string range_text(std::int64_t low, std::int64_t high) {
  return low == high ? std::to_string(low) : fmt::format("{}..{}", low, high);
}

std::string clipped_text(const Clipped<Rational>& clipped) { return clipped ? list_text(*clipped) : "miss"; }

Json json_clipped(const Clipped<Rational>& clipped) { return clipped ? Json(exact_texts(*clipped)) : Json(); }

Json json_counts(const Convention& convention, const Rationals& counts) {
  Json json = Json::object();
  for (std::size_t i = 0; i < counts.size(); ++i) {
    json[std::string(convention.columns[i].name)] = json_number(counts[i]);
  }
  return json;
}

}  // namespace clipcount::analysis
