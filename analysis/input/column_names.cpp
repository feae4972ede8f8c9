#include "input/column_names.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <span>

#include "base/bad_input.hpp"
#include "base/names.hpp"

namespace clipcount::analysis {
namespace {

// What tells the two ends apart, or a triangle's three vertices, before or after the axis.
using EndNames = std::array<std::string_view, 3>;

// "X_1 (mm)" is "x1".
std::string plain_name(std::string_view field) {
  std::string name;
  for (const unsigned char character : field.substr(0, field.find_first_of("(["))) {
    if (std::isalnum(character) != 0) name += static_cast<char>(std::tolower(character));
  }
  return name;
}

Columns columns_named(const Strings& titles, const Strings& coordinates, const EndNames& ends) {
  Columns columns;
  std::string repeated;
  for (const std::string& name : coordinates) {
    const std::string end(ends[name.size() == 1 || name[1] == '1' ? 0 : name[1] == '3' ? 2 : 1]);
    if (name.ends_with('3') && end.empty()) return {};
    const char axis = name[0] == 'd' ? name[1] : name[0];
    const auto is_it = [&](const std::string& title) { return title == axis + end || title == end + axis; };
    const auto found = std::ranges::find_if(titles, is_it);
    if (found == titles.end()) return {};
    if (std::ranges::count_if(titles, is_it) > 1) repeated = *found;
    columns.push_back(static_cast<std::size_t>(found - titles.begin()));
  }
  if (!repeated.empty()) throw BadInput("the header has two columns named {}", repeated);
  return columns;
}

Columns columns_under_one_naming(const Fields& header, const Strings& coordinates, std::span<const EndNames> namings) {
  Strings titles;
  for (const std::string_view field : header) titles.push_back(plain_name(field));
  Columns found;
  for (const EndNames& ends : namings) {
    const Columns columns = columns_named(titles, coordinates, ends);
    if (columns.empty()) continue;
    if (!found.empty()) throw BadInput("the header names the coordinates in two ways");
    found = columns;
  }
  return found;
}

// They are x, y, dx, dy and so on, and not x1, y1, x2, y2.
bool are_of_a_ray(const Strings& coordinates) { return coordinates.back().starts_with('d'); }

bool are_of_a_point(const Strings& coordinates) { return coordinates.back().size() == 1; }

Columns columns_of_point(const Fields& header, const Strings& coordinates) {
  Strings titles = texts_of(header, plain_name);
  if (std::ranges::count(titles, "x") == 0) {
    for (std::string& title : titles) {
      if (std::ranges::count(Strings{"lon", "long", "lng", "longitude", "easting", "shapeptlon"}, title) > 0)
        title = "x";
      if (std::ranges::count(Strings{"lat", "latitude", "northing", "shapeptlat"}, title) > 0) title = "y";
    }
  }
  return columns_named(titles, coordinates, {"", ""});
}

bool names_the_rows(std::string_view title) {
  return std::ranges::count(Strings{"", "unnamed0", "index", "row", "id", "x"}, plain_name(title)) > 0;
}

}  // namespace

Columns columns_with_usual_names(const Fields& header, const Strings& coordinates) {
  if (are_of_a_point(coordinates)) return columns_of_point(header, coordinates);
  constexpr std::array<EndNames, 5> for_rays{
      {{"", "d"}, {"o", "d"}, {"0", "d"}, {"origin", "dir"}, {"origin", "direction"}}};
  if (are_of_a_ray(coordinates)) return columns_under_one_naming(header, coordinates, for_rays);
  constexpr std::array<EndNames, 5> namings{
      {{"1", "2", "3"}, {"0", "1", "2"}, {"a", "b", "c"}, {"start", "end"}, {"from", "to"}}};
  return columns_under_one_naming(header, coordinates, namings);
}

Columns columns_with_other_names(const Fields& header, const Strings& coordinates) {
  if (are_of_a_ray(coordinates) || are_of_a_point(coordinates)) return {};
  constexpr std::array<EndNames, 11> namings{{{"", "end"},
                                              {"", "1"},
                                              {"", "2"},
                                              {"p1", "p2", "p3"},
                                              {"p0", "p1", "p2"},
                                              {"pt1", "pt2"},
                                              {"point1", "point2"},
                                              {"p", "q"},
                                              {"begin", "end"},
                                              {"source", "target"},
                                              {"src", "dst"}}};
  return columns_under_one_naming(header, coordinates, namings);
}

// A plain id often numbers the rows, so it counts only if no other column names the lines. One that tells parts or
// groups apart does not name them.
Columns columns_of_line_ids(const Fields& header) {
  static const Strings of_lines{"lineid", "polylineid", "pathid",    "trackid", "shapeid",
                                "tripid", "routeid",    "featureid", "trackfid"};
  static const Strings of_parts{"group",  "subgroup", "part", "partid", "piece",     "ring",
                                "ringid", "l1",       "l2",   "l3",     "tracksegid"};
  const Strings titles = texts_of(header, plain_name);
  const bool has_named_lines = std::ranges::find_first_of(titles, of_lines) != titles.end();
  Columns columns;
  for (std::size_t column = 0; column < titles.size(); ++column) {
    const std::string& title = titles[column];
    if (std::ranges::count(of_lines, title) > 0 || std::ranges::count(of_parts, title) > 0 ||
        (title == "id" && !has_named_lines))
      columns.push_back(column);
  }
  return columns;
}

Columns numbered_columns(const Fields& header) {
  const std::size_t first = !header.empty() && names_the_rows(header.front()) ? 1 : 0;
  if (header.size() <= first) return {};
  std::string stem = plain_name(header[first]);
  if (!stem.ends_with('0') && !stem.ends_with('1')) return {};
  const std::size_t first_number = stem.ends_with('0') ? 0 : 1;
  stem.pop_back();
  const bool is_bare = stem.empty();
  if (!is_bare && std::isalpha(static_cast<unsigned char>(stem.front())) == 0) return {};
  Columns columns;
  for (std::size_t column = first; column < header.size(); ++column) {
    const std::string title = is_bare ? std::string(header[column]) : plain_name(header[column]);
    if (title != stem + std::to_string(first_number + columns.size())) return {};
    columns.push_back(column);
  }
  return columns;
}

bool is_column_number(const std::string& word) {
  return !word.empty() && word.size() < 7 && word.find_first_not_of("0123456789") == std::string::npos;
}

Columns chosen_columns(const Fields& header, const Strings& choice) {
  const Strings titles(header.begin(), header.end());
  Columns columns;
  for (const std::string& word : choice) {
    const std::optional<std::size_t> column = is_column_number(word) ? std::stoul(word) - 1 : find_name(word, titles);
    if (!column) return {};
    const auto namesakes = std::ranges::count(titles, word) > 0 ? std::ranges::count(titles, word)
                                                                : std::ranges::count(titles, name_key(word), name_key);
    if (!is_column_number(word) && namesakes > 1)
      throw BadInput("the header has two columns named {}", in_quotes(word));
    columns.push_back(*column);
  }
  return columns;
}

}  // namespace clipcount::analysis
