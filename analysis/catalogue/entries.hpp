// The one list of algorithms. To add one, put its header in core/ and its line here.
#pragma once

#include "problems/definitions/signatures.hpp"
#include "recording/template_recording.hpp"
// The algorithms come after it, so that they find its overloads.
#include "catalogue/core_headers.hpp"

namespace clipcount::analysis {

// An algorithm's description as a type, so that its problem can choose how it is called.
template <const About& Description, Problem Key = Description.problem>
struct Described {
  static constexpr const About& about = Description;
  using Definition = DefinitionOf<Key>;
};

// Calls visit(entry, clip) for each algorithm, where `clip` forwards to its template.
template <class Visit>
void for_each_entry(Visit visit) {
#define CLIPCOUNT_ENTRY(id) \
  visit(Described<about_##id>{}, [](const auto&... arguments) { return clipcount::id(arguments...); })
  CLIPCOUNT_ENTRY(cohen_sutherland);
  CLIPCOUNT_ENTRY(cohen_sutherland_repeat);
  CLIPCOUNT_ENTRY(cohen_sutherland_slope);
  CLIPCOUNT_ENTRY(liang_barsky);
  CLIPCOUNT_ENTRY(liang_barsky_textbook);
  CLIPCOUNT_ENTRY(liang_barsky_slater);
  CLIPCOUNT_ENTRY(cyrus_beck);
  CLIPCOUNT_ENTRY(nln);
  CLIPCOUNT_ENTRY(nln_unfolded);
  CLIPCOUNT_ENTRY(lssa);
  CLIPCOUNT_ENTRY(optimal_tree);
  CLIPCOUNT_ENTRY(min_max);
  CLIPCOUNT_ENTRY(sobkow);
  CLIPCOUNT_ENTRY(slater_barsky);
  CLIPCOUNT_ENTRY(duvanenko);
  CLIPCOUNT_ENTRY(quickclip);
  CLIPCOUNT_ENTRY(skala);
  CLIPCOUNT_ENTRY(matthes_drakopoulos);
  CLIPCOUNT_ENTRY(kodituwakku);
  CLIPCOUNT_ENTRY(midpoint);
  CLIPCOUNT_ENTRY(synthesized_mean);
  CLIPCOUNT_ENTRY(synthesized_worst);
  CLIPCOUNT_ENTRY(one_division);
  CLIPCOUNT_ENTRY(branchless);
  CLIPCOUNT_ENTRY(liang_barsky_line);
  CLIPCOUNT_ENTRY(lsa);
  CLIPCOUNT_ENTRY(liang_barsky_3d);
  CLIPCOUNT_ENTRY(cohen_sutherland_3d);
  CLIPCOUNT_ENTRY(liang_barsky_frustum);
  CLIPCOUNT_ENTRY(liang_barsky_slater_frustum);
  CLIPCOUNT_ENTRY(cohen_sutherland_frustum);
  CLIPCOUNT_ENTRY(optimal_tree_frustum);
  CLIPCOUNT_ENTRY(liang_barsky_4d);
  CLIPCOUNT_ENTRY(cohen_sutherland_4d);
  CLIPCOUNT_ENTRY(liang_barsky_box);
  CLIPCOUNT_ENTRY(cohen_sutherland_box);
  CLIPCOUNT_ENTRY(separating_axes);
  CLIPCOUNT_ENTRY(kay_kajiya);
  CLIPCOUNT_ENTRY(williams);
  CLIPCOUNT_ENTRY(slab_min_max);
  CLIPCOUNT_ENTRY(branchless_ray);
  CLIPCOUNT_ENTRY(cyrus_beck_convex);
  CLIPCOUNT_ENTRY(edge_by_edge);
  CLIPCOUNT_ENTRY(vertex_signs);
  CLIPCOUNT_ENTRY(bisection);
  CLIPCOUNT_ENTRY(sutherland_hodgman_rectangle);
  CLIPCOUNT_ENTRY(liang_barsky_polygon);
  CLIPCOUNT_ENTRY(sutherland_hodgman_4d);
#undef CLIPCOUNT_ENTRY
}

template <class Num>
Polygon<Num> corners_of(const Window<Num>& window) {
  const auto& [xmin, ymin, xmax, ymax] = window;
  return {{xmin, ymin}, {xmax, ymin}, {xmax, ymax}, {xmin, ymax}};
}

// Each further piece is reached from the first vertex and left by the same edge, which changes no winding.
template <class Num>
Polygon<Num> as_one_ring(const std::vector<Polygon<Num>>& pieces) {
  Polygon<Num> ring;
  for (const Polygon<Num>& piece : pieces) {
    const bool is_further = !ring.empty();
    if (is_further) ring.push_back(pieces.front().front());
    for (const Point<Num>& vertex : piece) ring.push_back(vertex);
    if (is_further) ring.push_back(piece.front());
  }
  return ring;
}

// The clippers of a polygon against any other polygon, with a rectangle as that one.
template <class Visit>
void for_each_rectangle_form(Visit visit) {
  visit(Described<about_sutherland_hodgman, Problem::polygon_rectangle>{},
        [](const auto& subject, const auto& window) { return sutherland_hodgman(subject, corners_of(window)); });
  visit(Described<about_weiler_atherton, Problem::polygon_rectangle>{}, [](const auto& subject, const auto& window) {
    return as_one_ring(weiler_atherton(subject, corners_of(window)));
  });
}

// The homogeneous clippers again, as `--depth opengl` and `--near-only` give them.
template <class Visit>
void for_each_volume_form(Visit visit) {
  using enum DepthConvention;
  visit(Described<about_liang_barsky_4d, Problem::opengl>{},
        []<class Num>(const Segment4<Num>& segment) { return liang_barsky_4d<Num, opengl>(segment); });
  visit(Described<about_cohen_sutherland_4d, Problem::opengl>{},
        []<class Num>(const Segment4<Num>& segment) { return cohen_sutherland_4d<Num, opengl>(segment); });
  visit(Described<about_sutherland_hodgman_4d, Problem::polygon_opengl>{},
        []<class Num>(const Polygon4<Num>& subject) { return sutherland_hodgman_4d<Num, opengl>(subject); });
  visit(Described<about_sutherland_hodgman_4d, Problem::polygon_near>{},
        []<class Num>(const Polygon4<Num>& subject) { return sutherland_hodgman_near(subject); });
  visit(Described<about_sutherland_hodgman_4d, Problem::polygon_near_opengl>{},
        []<class Num>(const Polygon4<Num>& subject) { return sutherland_hodgman_near<Num, opengl>(subject); });
}

}  // namespace clipcount::analysis
