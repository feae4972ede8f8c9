// The polygon clippers. They have no finite set of cases, so they are only counted.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/counted/counted.hpp>
#include <clipcount/counted/measure.hpp>

#include "problems/polygon_shape.hpp"

namespace clipcount::analysis {

struct PolygonAlgorithm {
  using Num = Counted<Rational>;

  About about;
  Pieces<Num> (*clip)(const Polygon<Num>& subject, const Polygon<Num>& window);

  [[nodiscard]] std::string name() const { return std::string(about.name); }
  [[nodiscard]] bool needs_convex_window() const { return about.problem == Problem::convex_window; }
};

using PolygonAlgorithms = std::vector<const PolygonAlgorithm*>;

const PolygonAlgorithms& polygon_catalogue();

// Pieces without area are dropped, after the count.
Measured<Pieces<Rational>> run_on_polygons(const PolygonAlgorithm& algorithm, const Polygon<Rational>& subject,
                                           const Polygon<Rational>& window);

}  // namespace clipcount::analysis
