#include "input/polygons/polygon_file.hpp"

#include <algorithm>

#include "base/bad_input.hpp"
#include "base/lines.hpp"
#include "base/text.hpp"
#include "input/fields.hpp"
#include "input/polygons/wkt.hpp"

namespace clipcount::analysis {

std::vector<Polygon<Rational>> read_polygons(const FilePath& path) {
  std::vector<Polygon<Rational>> polygons;
  Lines lines(path);
  std::string text, where;
  while (const std::optional<std::string_view> line = lines.next()) {
    if ((text.empty() && is_empty_row(*line)) || is_comment(*line)) continue;
    if (text.empty()) where = lines.place();
    text += std::string(*line) + " ";
    if (text.size() > longest_line) throw BadInput("{}: the polygon is longer than {} bytes", where, longest_line);
    const auto opened = std::ranges::count(text, '(');
    if (opened > 0 && opened <= std::ranges::count(text, ')')) {
      polygons.push_back(parse_polygon(std::exchange(text, ""), where));
    }
  }
  if (!text.empty()) parse_polygon(text, where);  // throws, since it is unfinished
  if (polygons.empty()) throw BadInput("{} holds no polygons", in_quotes(path.string()));
  return polygons;
}

}  // namespace clipcount::analysis
