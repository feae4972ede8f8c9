#include "catalogue/polygon_algorithm.hpp"

#include <clipcount/core/sutherland_hodgman.hpp>
#include <clipcount/core/weiler_atherton.hpp>

namespace clipcount::analysis {

const PolygonAlgorithms& polygon_catalogue() {
  using Ring = Polygon<PolygonAlgorithm::Num>;
  static constexpr PolygonAlgorithm for_convex_windows{
      about_sutherland_hodgman,
      [](const Ring& subject, const Ring& window) { return std::vector<Ring>{sutherland_hodgman(subject, window)}; }};
  static constexpr PolygonAlgorithm for_any_window{
      about_weiler_atherton, [](const Ring& subject, const Ring& window) { return weiler_atherton(subject, window); }};
  static const PolygonAlgorithms all{&for_convex_windows, &for_any_window};
  return all;
}

Measured<Pieces<Rational>> run_on_polygons(const PolygonAlgorithm& algorithm, const Polygon<Rational>& subject,
                                           const Polygon<Rational>& window) {
  using Num = PolygonAlgorithm::Num;
  const auto counted = [](const Polygon<Rational>& polygon) {
    Polygon<Num> copy;
    for (const auto& [x, y] : polygon) copy.push_back({Num(x), Num(y)});
    return copy;
  };
  // Both algorithms end by construction, so they need no budget.
  const auto [pieces, tally] = measure([&] { return algorithm.clip(counted(subject), counted(window)); },
                                       std::numeric_limits<std::int64_t>::max());
  Pieces<Rational> exact;
  for (const Polygon<Num>& piece : pieces) {
    exact.emplace_back();
    for (const auto& [x, y] : piece) exact.back().push_back({x.value(), y.value()});
    if (signed_area_of(exact.back()) == 0) exact.pop_back();
  }
  return {exact, tally};
}

}  // namespace clipcount::analysis
