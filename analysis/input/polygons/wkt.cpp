#include "input/polygons/wkt.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <sstream>

#include "base/bad_input.hpp"
#include "base/number_text.hpp"
#include "base/polygon_shape.hpp"

namespace clipcount::analysis {
namespace {

std::string_view inside_parentheses(std::string_view text) {
  text = trimmed(text);
  if (!text.starts_with('(') || !text.ends_with(')')) throw BadInput("expected POLYGON ((x y, x y, ...))");
  return text.substr(1, text.size() - 2);
}

Point<Rational> vertex_in(const std::string& text, std::size_t number) {
  std::istringstream words(text);
  std::string x, y, extra;
  if (!(words >> x >> y) || words >> extra) {
    throw BadInput("vertex {} is {}, not two numbers", number, in_quotes(trimmed(text)));
  }
  return {parse_rational(x), parse_rational(y)};
}

Polygon<Rational> ring_in(std::string_view text) {
  text = trimmed(text);
  if (text.size() > 1 && text.starts_with('"') && text.ends_with('"')) {
    text = text.substr(1, text.size() - 2);  // from a CSV
  }
  const std::size_t opening = std::min(text.find('('), text.size());
  const std::string type = boost::to_upper_copy(std::string(trimmed(text.substr(0, opening))));
  if (type != "POLYGON") throw BadInput("expected POLYGON ((x y, x y, ...)), not {}", in_quotes(type));
  const std::string_view ring = inside_parentheses(inside_parentheses(text.substr(opening)));
  if (ring.find_first_of("()") != std::string_view::npos) {
    throw BadInput("it has more than one ring; holes are not supported");
  }
  if (static_cast<std::size_t>(std::ranges::count(ring, ',')) > most_vertices) {
    throw BadInput("it has more than {} vertices", most_vertices);
  }

  Polygon<Rational> polygon;
  for (const std::string& vertex : split(ring, ",")) polygon.push_back(vertex_in(vertex, polygon.size() + 1));
  if (polygon.front() != polygon.back()) {
    throw BadInput("its ring is not closed: the last vertex must repeat the first");
  }
  polygon.erase(std::unique(polygon.begin(), polygon.end()), polygon.end());
  polygon.pop_back();
  if (polygon.size() < 3) throw BadInput("it has fewer than three different vertices");
  return polygon;
}

std::string point_text(const Point<Rational>& point) { return short_text(point.x) + " " + short_text(point.y); }

}  // namespace

Polygon<Rational> parse_polygon(std::string_view text, std::string_view what) {
  try {
    Polygon<Rational> polygon = ring_in(text);
    if (const auto point = self_contact(polygon)) throw BadInput("it intersects itself at ({})", point_text(*point));
    return polygon;
  } catch (const BadInput& error) {
    throw error.at(what);
  }
}

std::string wkt_of(const Pieces<Rational>& pieces) {
  Strings rings;
  for (const Polygon<Rational>& piece : pieces) {
    std::string& ring = rings.emplace_back("((");
    for (const Point<Rational>& vertex : piece) ring += point_text(vertex) + ", ";
    ring += point_text(piece.front()) + "))";
  }
  if (rings.size() > 1) return "MULTIPOLYGON (" + joined(rings, ", ") + ")";
  return "POLYGON " + (rings.empty() ? "EMPTY" : rings.front());
}

}  // namespace clipcount::analysis
