// The direct formula: on each axis the visible range is what the segment's range, the window's range, and the range
// between the line's crossings of the other axis's boundaries have in common.
// Needs + - * /, comparisons and infinite bounds. Keeps the direction.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/geometry.hpp>
#include <clipcount/core/select.hpp>
#include <limits>
#include <optional>

namespace clipcount {

inline constexpr About about_min_max{
    .name = "min-max",
    .problem = Problem::segment,
    .source = "Liang and Barsky, The Optimal Tree Algorithm for Line Clipping, section II",
    .follows_source = true,
    .departures =
        "The paper gives formulas, not code: here one slope serves all four crossings, and one comparison "
        "orders each pair. Both ranges must be non-empty; the paper's \"or\" accepts axis-parallel segments "
        "that miss. Which way the segment runs on an axis, and whether any of it remains, are kept in plain bools, so "
        "testing them is not counted; optimal-tree pays for its listing's flags.",
    .printed_name = "Min-max",
    .publication = "liang1992tree",
};

namespace detail {

// Narrows one axis of the segment. False if nothing is left of it.
template <class Num>
bool narrow_axis(Num& from, Num& to, const Num& window_low, const Num& window_high, const Num& crossing,
                 const Num& other_crossing) {
  const bool ascending = from <= to;
  Num& low = ascending ? from : to;
  Num& high = ascending ? to : from;
  const SelectMask<Num> is_reversed = other_crossing < crossing;
  const Num first_crossing = clipcount::select(is_reversed, other_crossing, crossing);
  const Num last_crossing = clipcount::select(is_reversed, crossing, other_crossing);
  low = (clipcount::max)((clipcount::max)(low, window_low), first_crossing);
  high = (clipcount::min)((clipcount::min)(high, window_high), last_crossing);
  return low <= high;
}

}  // namespace detail

template <ScalarWithInfinity Num>
std::optional<Segment<Num>> min_max(Segment<Num> segment, const Window<Num>& window) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  auto& [x0, y0, x1, y1] = segment;
  const auto& [left, bottom, right, top] = window;
  Num dx{}, dy{}, slope{}, y_left{}, y_right{}, x_bottom{}, x_top{};
  dx = x1 - x0;
  dy = y1 - y0;
  if (dx == Num(0)) {
    x_bottom = x0;
    x_top = x0;
    y_left = Num(-infinity);
    y_right = Num(infinity);
  } else if (dy == Num(0)) {
    y_left = y0;
    y_right = y0;
    x_bottom = Num(-infinity);
    x_top = Num(infinity);
  } else {
    slope = dy / dx;
    y_left = y0 + slope * (left - x0);
    y_right = y0 + slope * (right - x0);
    x_bottom = x0 + (bottom - y0) / slope;
    x_top = x0 + (top - y0) / slope;
  }
  const bool x_remains = detail::narrow_axis(x0, x1, left, right, x_bottom, x_top);
  const bool y_remains = detail::narrow_axis(y0, y1, bottom, top, y_left, y_right);
  if (!x_remains || !y_remains) return std::nullopt;
  return segment;
}

}  // namespace clipcount
