// Exact facts about polygons, and exact runs on them.
#pragma once

#include <optional>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

// A point at which the border crosses or touches itself. No two vertices in a row are equal.
std::optional<Point<Rational>> self_contact(const Polygon<Rational>& polygon);

// For a simple polygon.
bool is_convex(const Polygon<Rational>& polygon);

Polygon<Rational> border_of(const Rationals& window);
Rational area_of(const Pieces<Rational>& pieces);

// Pieces without area are dropped, after the count.
Measured<Pieces<Rational>> run_on_polygons(const Algorithm& algorithm, const Polygon<Rational>& subject,
                                           const Polygon<Rational>& window);

}  // namespace clipcount::analysis
