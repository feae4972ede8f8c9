// Liang-Barsky for polygons: one pass over the edges. Each edge gives its visible part, and the window's corner for
// each corner region that it leaves. Those "turning vertices" lead the result round the border where the subject is
// outside. Needs + - * / and comparisons. The result runs the same way round as the subject.
//
// The result is one ring, which may run to and fro along the border. So a subject that misses the window can leave a
// ring without area.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/polygon.hpp>
#include <clipcount/core/scalar.hpp>

namespace clipcount {

inline constexpr About about_liang_barsky_polygon{
    .name = "liang-barsky-polygon",
    .problem = Problem::polygon_rectangle,
    .source = "Liang and Barsky 1983, from its implementation in the Anti-Grain Geometry library",
    .follows_source = false,
    .departures =
        "That implementation tilts a horizontal or vertical edge by 1e-30, which is not exact. Here such an edge has "
        "a case of its own, made of comparisons alone. No comparison is made twice. List work is not counted.",
    .printed_name = "Liang-Barsky",
    .publication = "liang1983",
};

namespace detail {

// The window's two lines across one axis, in the order in which an edge meets them.
template <class Num>
struct InAndOut {
  const Num& in;
  const Num& out;
};

// An edge that keeps to the coordinate `level`, and runs from `from` to `to` along the other axis. `add(along, across)`
// adds a vertex to the result.
template <bool IsRising, Scalar Num, class Add>
void add_upright_edge(const Num& from, const Num& to, InAndOut<Num> lines, const Num& level, const Num& low,
                      const Num& high, Add add) {
  const auto is_before = [](const Num& a, const Num& b) { return IsRising ? a < b : a > b; };
  if (is_before(to, lines.in)) return;
  const bool enters = is_before(from, lines.in);
  const bool is_below = level < low;
  if (is_below || level > high) {
    if (enters) add(lines.in, is_below ? low : high);
    return;
  }
  if (enters) add(lines.in, level);
  if (enters || is_before(from, lines.out)) add(is_before(lines.out, to) ? lines.out : to, level);
}

// The edge crosses the two lines by which it comes in at t_in_x and t_in_y, and the other two at t_out_x and t_out_y.
// It is visible from the later of the first two to the earlier of the others.
template <Scalar Num>
void add_slanted_edge(const Point<Num>& from, const Point<Num>& to, const Point<Num>& step, InAndOut<Num> x,
                      InAndOut<Num> y, Polygon<Num>& result) {
  const Num t_in_x = (x.in - from.x) / step.x;
  const Num t_in_y = (y.in - from.y) / step.y;
  const bool is_x_first = t_in_x < t_in_y;
  const Num &t_in_first = is_x_first ? t_in_x : t_in_y, &t_in = is_x_first ? t_in_y : t_in_x;
  if (t_in_first > Num(1)) return;
  if (t_in_first > Num(0)) result.push_back({x.in, y.in});
  if (t_in > Num(1)) return;

  const Num t_out_x = (x.out - from.x) / step.x;
  const Num t_out_y = (y.out - from.y) / step.y;
  const bool leaves_by_x = t_out_x < t_out_y;
  const Num& t_out = leaves_by_x ? t_out_x : t_out_y;
  const bool enters = t_in > Num(0);
  if (!enters && t_out <= Num(0)) return;
  if (t_in > t_out) {
    result.push_back({is_x_first ? x.out : x.in, is_x_first ? y.in : y.out});
    return;
  }
  if (enters)
    result.push_back(is_x_first ? Point<Num>{from.x + t_in * step.x, y.in} : Point<Num>{x.in, from.y + t_in * step.y});
  if (t_out >= Num(1)) {
    result.push_back(to);
  } else {
    result.push_back(leaves_by_x ? Point<Num>{x.out, from.y + t_out * step.y}
                                 : Point<Num>{from.x + t_out * step.x, y.out});
  }
}

template <Scalar Num>
void add_edge(const Point<Num>& from, const Point<Num>& to, const Window<Num>& window, Polygon<Num>& result) {
  const Point<Num> step{to.x - from.x, to.y - from.y};
  const auto add = [&](const Num& x, const Num& y) { result.push_back({x, y}); };
  const auto add_swapped = [&](const Num& y, const Num& x) { result.push_back({x, y}); };
  const auto& [xmin, ymin, xmax, ymax] = window;
  if (step.x == Num(0)) {
    if (step.y > Num(0)) return add_upright_edge<true>(from.y, to.y, {ymin, ymax}, to.x, xmin, xmax, add_swapped);
    return add_upright_edge<false>(from.y, to.y, {ymax, ymin}, to.x, xmin, xmax, add_swapped);
  }
  if (step.y == Num(0)) {
    if (step.x > Num(0)) return add_upright_edge<true>(from.x, to.x, {xmin, xmax}, to.y, ymin, ymax, add);
    return add_upright_edge<false>(from.x, to.x, {xmax, xmin}, to.y, ymin, ymax, add);
  }
  const InAndOut<Num> x = step.x > Num(0) ? InAndOut<Num>{xmin, xmax} : InAndOut<Num>{xmax, xmin};
  const InAndOut<Num> y = step.y > Num(0) ? InAndOut<Num>{ymin, ymax} : InAndOut<Num>{ymax, ymin};
  add_slanted_edge(from, to, step, x, y, result);
}

}  // namespace detail

template <Scalar Num>
Polygon<Num> liang_barsky_polygon(const Polygon<Num>& subject, const Window<Num>& window) {
  Polygon<Num> result;
  result.reserve(subject.size() + 4);
  for (std::size_t i = 0, previous = subject.size() - 1; i < subject.size(); previous = i++)
    detail::add_edge(subject[previous], subject[i], window, result);
  return result;
}

}  // namespace clipcount
