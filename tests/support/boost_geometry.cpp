#include "support/boost_geometry.hpp"

// Otherwise this version rounds every coordinate to a grid first.
#define BOOST_GEOMETRY_NO_ROBUSTNESS
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry.hpp>

namespace clipcount::analysis::testing {
namespace {

namespace bg = boost::geometry;
using BoostPolygon = bg::model::polygon<bg::model::d2::point_xy<double>>;

BoostPolygon to_boost(const Polygon<double>& polygon) {
  BoostPolygon converted;
  for (const auto& [x, y] : polygon) converted.outer().emplace_back(x, y);
  bg::correct(converted);
  return converted;
}

}  // namespace

double boost_intersection_area(const Polygon<double>& first, const Polygon<double>& second) {
  bg::model::multi_polygon<BoostPolygon> common;
  bg::intersection(to_boost(first), to_boost(second), common);
  return bg::area(common);
}

bool boost_is_valid(const Polygon<double>& polygon) { return bg::is_valid(to_boost(polygon)); }

}  // namespace clipcount::analysis::testing
