#include "base/typed_lists.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

#include "base/bad_input.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::string_view list_blanks = " \t\r\n";

Strings words_in(std::string_view text) {
  Strings words;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size()))) {
    words.emplace_back(text.substr(0, text.find_first_of(list_blanks)));
  }
  return words;
}

// Whatever stands between two bracketed points becomes a bar, and the brackets go.
std::string without_brackets(std::string_view text) {
  constexpr std::string_view openings = "([{", closings = ")]}";
  constexpr std::size_t longest_link = 16;
  const Strings links{"", ",", ";", "-", "--", "->", "\u2192", "to"};
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (closings.find(text[at]) == std::string_view::npos) {
      plain += openings.find(text[at]) == std::string_view::npos ? text[at] : ' ';
      continue;
    }
    const std::string_view after = text.substr(at + 1, longest_link);
    const std::size_t next = after.find_first_of(openings);
    const bool is_linked =
        next != std::string_view::npos && std::ranges::count(links, trimmed(after.substr(0, next))) > 0;
    plain += is_linked ? '|' : ' ';
    if (is_linked) at += next;
  }
  return plain;
}

// With one kind of separator throughout. Between semicolons, a comma is a decimal mark.
Strings plain_fields(std::string_view text) {
  const bool has_semicolon = text.find(';') != std::string_view::npos;
  if (!has_semicolon && text.find(',') == std::string_view::npos) return words_in(text);
  Strings fields = split(text, has_semicolon ? ";" : ",");
  for (std::string& field : fields) field = boost::replace_all_copy(std::string(trimmed(field)), ",", ".");
  return fields;
}

// Two points of one size, with one separator between them and another inside each.
Strings fields_of_two_points(std::string_view text) {
  for (const Strings& points : {split(text, "|"), split(text, ";"), split(text, ","), words_in(text)}) {
    if (points.size() != 2) continue;
    Strings fields = plain_fields(points[0]);
    const Strings second = plain_fields(points[1]);
    if (fields.size() != second.size() || fields.size() < 2) continue;
    fields.insert(fields.end(), second.begin(), second.end());
    if (std::ranges::count(fields, "") == 0) return fields;
  }
  return {};
}

}  // namespace

Strings typed_fields(std::string_view text) {
  std::string plain(text);
  for (const char* minus : {"\u2212", "\u2013"}) boost::replace_all(plain, minus, "-");
  boost::replace_all(plain, "\u00a0", " ");
  plain = without_brackets(plain);
  const Strings fields = fields_of_two_points(plain);
  return fields.empty() ? plain_fields(plain) : fields;
}

Strings fields_for(std::string_view text, std::string_view what, const Strings& names) {
  Strings fields = typed_fields(text);
  if (fields.size() != names.size()) {
    throw BadInput("{} needs {} ({}), but {} has {}", what, counted_noun(names.size(), "number"), joined(names, ","),
                   in_quotes(text), fields.size());
  }
  return fields;
}

}  // namespace clipcount::analysis
