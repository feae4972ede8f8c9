// The polygon clippers' counts on stars with more and more vertices.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <vector>

#include "catalogue/algorithm.hpp"
#include "catalogue/polygon_algorithm.hpp"

namespace clipcount::analysis {

struct PolygonGrowth {
  struct Row {
    const PolygonAlgorithm* algorithm = nullptr;
    int vertices = 0;
    Rationals counts;
  };

  // The star's points lie outside the default window and its notches inside, so every edge crosses the border.
  static constexpr double outer_radius = 1.6;
  static constexpr double inner_radius = 0.8;

  const Convention* convention = nullptr;
  std::vector<Row> rows;
};

PolygonGrowth polygon_growth();

}  // namespace clipcount::analysis
