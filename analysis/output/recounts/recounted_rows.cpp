#include "output/recounts/recounted_rows.hpp"

#include <fmt/format.h>
#include <map>

namespace clipcount::analysis {
namespace {

std::string status_text(const RecountedRow& row) {
  constexpr std::array in_order_of_enum{"match", "differs", "unpublished"};
  return in_order_of_enum.at(static_cast<std::size_t>(status_of(row)));
}

std::string as_printed(const Rational& value, const Recounted& number) {
  return number.places ? fixed_text(value, *number.places) : short_text(value);
}

std::string algorithm_in_words(const std::string& label) {
  return label == "CS" ? "Cohen-Sutherland" : label == "LB" ? "Liang-Barsky" : label;
}

std::string count_in_words(const std::string& name) {
  static const std::map<std::string, std::string> words{{"compare", "comparisons"},
                                                        {"add", "additions"},
                                                        {"sub", "subtractions"},
                                                        {"mul", "multiplications"},
                                                        {"div", "divisions"},
                                                        {"assign", "assignments"},
                                                        {"add_sub", "additions and subtractions"}};
  return words.contains(name) ? words.at(name) : "for its " + name;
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

std::vector<Column> columns_for_readers(const Strings& key, const RecountedRow& row) {
  std::vector<Column> columns;
  for (const std::string& title : key) columns.push_back(label_column(title));
  columns.push_back(label_column("algorithm"));
  for (const Recounted& number : row) {
    if (number.group == row.front().group || number.group.empty()) columns.push_back(number_column(number.name));
  }
  return columns;
}

void add_lines_for_readers(Table& table, std::vector<Strings> keys, const RecountedRow& row) {
  const std::size_t key_size = keys.front().size();
  const auto add = [&](const std::string& label, const Row& numbers) {
    Row& line = table.rows.emplace_back(keys.empty() ? Row(key_size) : Row(keys.front().begin(), keys.front().end()));
    if (!keys.empty()) keys.erase(keys.begin());
    line.emplace_back(label);
    line.insert(line.end(), numbers.begin(), numbers.end());
    line.resize(table.columns.size());
  };
  for (auto number = row.begin(); number != row.end();) {
    const std::string label = number->group;
    Row computed, printed;
    for (; number != row.end() && (number->group == label || number->group.empty()); ++number) {
      computed.emplace_back(as_printed(number->computed, *number), number->differs());
      printed.emplace_back(number->differs() ? as_printed(*number->published, *number) : "");
    }
    add(algorithm_in_words(label), computed);
    if (std::ranges::any_of(computed, &Cell::marked)) add("  in print", printed);
  }
}

std::string differences_in_words(const RecountedRow& row) {
  Strings clauses;
  for (const Recounted& number : differences_in(row)) {
    clauses.push_back(fmt::format("{} has {} {}, and the paper {}",
                                  number.group.empty() ? "the row" : algorithm_in_words(number.group),
                                  as_printed(number.computed, number), count_in_words(number.name),
                                  as_printed(number.published.value(), number)));
  }
  return joined(clauses, "; ");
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
