#include "studies/recounts/published.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <fmt/format.h>

#include "base/embedded.hpp"

namespace clipcount::analysis {

std::vector<PublishedRow> published_rows(std::string_view file) {
  const Strings lines = split(trimmed(embedded_file("studies/recounts/published/" + std::string(file))), "\n");
  const Strings names = split(trimmed(lines.front()), ",");
  std::vector<PublishedRow> rows;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    const Strings fields = split(trimmed(lines[i]), ",");
    PublishedRow& row = rows.emplace_back();
    for (std::size_t column = 0; column < names.size(); ++column) row[names[column]] = fields.at(column);
  }
  return rows;
}

bool Recounted::differs() const { return published && *published != (places ? rounded(computed, *places) : computed); }

std::string Recounted::text(const Rational& value) const {
  return places ? fixed_text(value, *places) : short_text(value);
}

std::optional<Rational> published_number(const PublishedRow& row, const std::string& group, std::string_view name) {
  const std::string& field = row.at((group.empty() ? "" : boost::to_lower_copy(group) + "_") + std::string(name));
  return field.empty() ? std::nullopt : std::optional(parse_rational(field));
}

void append_recounted(RecountedRow& row, const Rival& rival, const Convention& convention, const Rationals& counts,
                      const PublishedRow* printed) {
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const std::string_view name = convention.columns[i].name;
    row.push_back({rival.label, std::string(name), counts[i],
                   printed != nullptr ? published_number(*printed, rival.label, name) : std::nullopt});
  }
}

std::string status_of(const RecountedRow& row) {
  if (std::ranges::any_of(row, &Recounted::differs)) return "differs";
  return std::ranges::any_of(row, [](const Recounted& number) { return number.published.has_value(); }) ? "match"
                                                                                                        : "unpublished";
}

Strings differences_in(const RecountedRow& row) {
  Strings in_counts;
  Strings in_derived;
  for (const Recounted& number : row) {
    if (!number.published || !number.differs()) continue;
    (number.places ? in_derived : in_counts)
        .push_back(fmt::format("{} {}, not {}", trimmed(number.group + " " + number.name), number.text(number.computed),
                               number.text(*number.published)));
  }
  return in_counts.empty() ? in_derived : in_counts;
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
  const std::string status = status_of(row);
  Row computed(key.begin(), key.end());
  Row published = computed;
  append(computed, {status, "computed"});
  append(published, {status, "published"});
  for (const Recounted& number : row) {
    computed.emplace_back(number.text(number.computed), number.differs());
    published.emplace_back(number.published ? number.text(*number.published) : "", number.differs());
  }
  append(computed, remarks);
  published.resize(computed.size());
  table.rows.push_back(computed);
  if (status != "unpublished") table.rows.push_back(published);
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
  const std::string status = status_of(row);
  return {{"status", status},
          {"computed", computed},
          {"published", status == "unpublished" ? Json() : published},
          {"differences", differences_in(row)}};
}

}  // namespace clipcount::analysis
