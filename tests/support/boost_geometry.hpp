// Boost.Geometry as an independent judge. It is slow to compile, so it stays behind this header.
#pragma once

#include <clipcount/core/polygon.hpp>

namespace clipcount::analysis::testing {

double boost_intersection_area(const Polygon<double>& first, const Polygon<double>& second);
bool boost_is_valid(const Polygon<double>& polygon);

}  // namespace clipcount::analysis::testing
