#include "support/boost_geometry.hpp"

// Otherwise this version rounds every coordinate to a grid first.
#define BOOST_GEOMETRY_NO_ROBUSTNESS
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry.hpp>

namespace clipcount::analysis::testing {
namespace {

namespace bg = boost::geometry;
using BoostParts = bg::model::multi_polygon<bg::model::polygon<bg::model::d2::point_xy<double>>>;

BoostParts to_boost(const PlainMultiPolygon& parts) {
  BoostParts converted;
  for (const std::vector<Polygon<double>>& rings : parts) {
    auto& part = converted.emplace_back();
    for (const Polygon<double>& ring : rings) {
      auto& into = part.outer().empty() ? part.outer() : part.inners().emplace_back();
      for (const auto& [x, y] : ring) into.emplace_back(x, y);
    }
  }
  bg::correct(converted);
  return converted;
}

}  // namespace

double boost_intersection_area(const PlainMultiPolygon& first, const PlainMultiPolygon& second) {
  BoostParts common;
  bg::intersection(to_boost(first), to_boost(second), common);
  return bg::area(common);
}

bool boost_is_valid(const PlainMultiPolygon& parts) {
  bg::validity_failure_type failure{};
  return bg::is_valid(to_boost(parts), failure) || failure == bg::failure_disconnected_interior;
}

}  // namespace clipcount::analysis::testing
