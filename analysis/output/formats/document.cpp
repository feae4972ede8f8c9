#include "output/formats/document.hpp"

#include <fmt/format.h>

#include "base/names.hpp"
#include "output/formats/render.hpp"

namespace clipcount::analysis {
namespace {

template <std::string (*Render)(const Table&), Column::For Audience = Column::For::readers>
std::string each_table(const Document& document) {
  Strings parts;
  for (const Table& table : document.tables) {
    if (std::string part = Render(prepared(table, Audience)); !part.empty()) parts.push_back(std::move(part));
  }
  return joined(parts, "\n");
}

std::string as_json(const Document& document) {
  std::string text = document.json.dump(1, ' ', false, Json::error_handler_t::replace);
  return text.insert(1, fmt::format("\n \"format\": {}{}", json_format_version, document.json.empty() ? "" : ",")) +
         "\n";
}

}  // namespace

const std::array<Format, 5>& all_formats() {
  static const std::array<Format, 5> formats{{{"text", ".txt", each_table<as_text>},
                                              {"markdown", ".md", each_table<as_markdown>},
                                              {"csv", ".csv", each_table<as_csv, Column::For::csv>},
                                              {"latex", ".tex", each_table<as_latex>},
                                              {"json", ".json", as_json}}};
  return formats;
}

const Format& format_named(std::string_view name) {
  for (const Format& format : all_formats()) {
    if (format.extension.substr(1) == name_key(name)) return format;
  }
  return choice_among(all_formats(), [](const Format& format) { return format.name; }, name, "format");
}

Json json_number(const Rational& number) {
  const bool is_small_integer = number.denominator() == 1 && abs(number) < std::numeric_limits<std::int64_t>::max();
  return is_small_integer ? Json(number.numerator().get_si()) : Json(number.nearest_double());
}

Json json_tally(const Tally& tally) {
  Json json = Json::object();
  for (const Kind kind : all_kinds) json[std::string(name_of(kind))] = tally[kind];
  return json;
}

}  // namespace clipcount::analysis
