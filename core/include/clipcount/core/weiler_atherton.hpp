// Weiler-Atherton: follow the subject's border while it is inside the window, and the window's while it is not.
// Requires two simple polygons without repeated vertices. Needs + - * /, negation and comparisons.
//
// The pieces come back separately and counterclockwise. Use an exact number type: see the warning below.
// A subject without area is not simple. It may then divide by zero, or return the whole window.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/border_graph.hpp>
#include <clipcount/core/scalar.hpp>

namespace clipcount {

inline constexpr About about_weiler_atherton{
    .name = "weiler-atherton",
    .problem = Problem::polygon,
    .source = "Textbook chapter on two-dimensional viewing and clipping, section 5.4",
    .follows_source = true,
    .departures =
        "The chapter gives steps, not code, and leaves out shared vertices and edges: at each point of "
        "contact, the directions of the edges there decide which border to follow. It traces "
        "counterclockwise, and finding both orientations is counted. Every pair of edges is tested. List "
        "work is not counted.",
    .warning =
        "It needs exact numbers. On double and float, a vertex on or near the other border can be found on both of its "
        "edges or on neither, and the pieces are then wrong.",
    .printed_name = "Weiler-Atherton",
    .publication = "weiler1977",
};

template <Scalar Num>
std::vector<Polygon<Num>> weiler_atherton(const Polygon<Num>& subject, const Polygon<Num>& window) {
  if (subject.size() < 3 || window.size() < 3) return {};
  const std::array<Polygon<Num>, 2> polygons{detail::counterclockwise(subject), detail::counterclockwise(window)};
  detail::BorderGraph<Num> graph(polygons[0], polygons[1]);
  if (graph.borders_meet()) return graph.trace_pieces();
  for (const std::size_t side : {0U, 1U}) {
    if (graph.lies_within_other(side)) return {polygons[side]};
  }
  return {};
}

}  // namespace clipcount
