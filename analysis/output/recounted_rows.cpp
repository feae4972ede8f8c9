#include "output/recounted_rows.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {
namespace {

std::string status_text(const RecountedRow& row) {
  constexpr std::array in_order_of_enum{"match", "differs", "unpublished"};
  return in_order_of_enum.at(static_cast<std::size_t>(status_of(row)));
}

std::string as_printed(const Rational& value, const Recounted& number) {
  return number.places ? fixed_text(value, *number.places) : short_text(value);
}

}  // namespace

Strings difference_texts(const RecountedRow& row) {
  Strings texts;
  for (const Recounted& number : differences_in(row)) {
    texts.push_back(fmt::format("{} {}, not {}", trimmed(number.group + " " + number.name),
                                as_printed(number.computed, number), as_printed(number.published.value(), number)));
  }
  return texts;
}

std::vector<Column> recounted_columns(const Strings& key, const RecountedRow& row, const Strings& remarks) {
  std::vector<Column> columns;
  for (const std::string& title : key) columns.push_back(label_column(title));
  columns.push_back(label_column("status"));
  columns.push_back(label_column("figures"));
  for (const Recounted& number : row) columns.push_back(number_column(number.name, number.group));
  for (const std::string& title : remarks) columns.push_back(prose_column(title));
  return columns;
}

void add_recounted_lines(Table& table, const Strings& key, const RecountedRow& row, const Strings& remarks) {
  Row computed(key.begin(), key.end());
  Row published = computed;
  append(computed, {status_text(row), "computed"});
  append(published, {status_text(row), "published"});
  for (const Recounted& number : row) {
    computed.emplace_back(as_printed(number.computed, number), number.differs());
    published.emplace_back(number.published ? as_printed(*number.published, number) : "", number.differs());
  }
  append(computed, remarks);
  published.resize(computed.size());
  table.rows.push_back(computed);
  if (status_of(row) != AgainstPrint::unpublished) table.rows.push_back(published);
}

Json json_recounted(const RecountedRow& row) {
  Json computed;
  Json published;
  for (const Recounted& number : row) {
    const auto slot = [&](Json& figures) -> Json& {
      return number.group.empty() ? figures[number.name] : figures[number.group][number.name];
    };
    slot(computed) = json_number(number.computed);
    slot(published) = number.published ? json_number(*number.published) : Json();
  }
  return {{"status", status_text(row)},
          {"computed", computed},
          {"published", status_of(row) == AgainstPrint::unpublished ? Json() : published},
          {"differences", difference_texts(row)}};
}

}  // namespace clipcount::analysis
