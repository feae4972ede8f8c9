#include "studies/workloads/count_polygons.hpp"

#include "base/bad_input.hpp"
#include "base/lines.hpp"
#include "base/polygon_shape.hpp"
#include "input/polygons/wkt.hpp"
#include "input/segments/file_layout.hpp"

namespace clipcount::analysis {
namespace {

Json json_ring(const Polygon<Rational>& polygon) {
  Json ring = Json::array();
  for (const auto& [x, y] : polygon) ring.push_back(exact_texts({x, y}));
  return ring;
}

}  // namespace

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
    if (opened > 0 && opened <= std::ranges::count(text, ')'))
      polygons.push_back(parse_polygon(std::exchange(text, ""), where));
  }
  if (!text.empty()) parse_polygon(text, where);  // throws, since it is unfinished
  if (polygons.empty()) throw BadInput("{} holds no polygons", in_quotes(path.string()));
  return polygons;
}

Document count_polygons(const Algorithm& algorithm, const std::vector<Polygon<Rational>>& subjects,
                        const std::optional<std::string>& window, const CountSettings& settings) {
  const Polygon<Rational> border = window && window->find('(') != std::string::npos
                                       ? parse_polygon(*window, "--window")
                                       : border_of(parse_bounds(Problem::segment, window));
  if (algorithm.problem() == Problem::convex_window && !is_convex(border)) {
    throw BadInput("--window is concave, and {} needs a convex one; weiler-atherton takes either", algorithm.name);
  }
  CountSheet sheet(algorithm, wkt_of({border}), settings);
  for (const Polygon<Rational>& subject : subjects) {
    sheet.add([&] {
      const auto [pieces, tally] = run_on_polygons(algorithm, subject, border);
      Json rings = Json::array();
      for (const Polygon<Rational>& piece : pieces) rings.push_back(json_ring(piece));
      return CountSheet::Entry{wkt_of({subject}),
                               wkt_of(pieces),
                               tally,
                               "",
                               {{"polygon", json_ring(subject)},
                                {"clipped", pieces.empty() ? Json() : rings},
                                {"wkt", wkt_of(pieces)},
                                {"area", area_of(pieces).str()}}};
    });
  }
  return sheet.finish(json_ring(border));
}

}  // namespace clipcount::analysis
