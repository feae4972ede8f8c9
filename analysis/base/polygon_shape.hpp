// Exact facts about polygons.
#pragma once

#include <clipcount/core/polygon.hpp>
#include <optional>

#include "base/rational.hpp"

namespace clipcount::analysis {

template <class Num>
using Pieces = std::vector<Polygon<Num>>;

// A point at which the border crosses or touches itself. No two vertices in a row are equal.
std::optional<Point<Rational>> self_contact(const Polygon<Rational>& polygon);

// For a simple polygon.
bool is_convex(const Polygon<Rational>& polygon);

Polygon<Rational> border_of(const Rationals& window);
Rational area_of(const Pieces<Rational>& pieces);

}  // namespace clipcount::analysis
