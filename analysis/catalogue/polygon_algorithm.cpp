#include "catalogue/polygon_algorithm.hpp"

#include <clipcount/core/sutherland_hodgman.hpp>
#include <clipcount/core/weiler_atherton.hpp>

namespace clipcount::analysis {

const PolygonAlgorithms& polygon_catalogue() {
  constexpr auto by_edges = []<class Num>(const Polygon<Num>& subject, const Polygon<Num>& window) {
    return Pieces<Num>{sutherland_hodgman(subject, window)};
  };
  constexpr auto by_borders = []<class Num>(const Polygon<Num>& subject, const Polygon<Num>& window) {
    return weiler_atherton(subject, window);
  };
  static constexpr PolygonAlgorithm for_convex_windows{about_sutherland_hodgman, by_edges, by_edges},
      for_any_window{about_weiler_atherton, by_borders, by_borders};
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

TracedRun trace_on_polygons(const PolygonAlgorithm& algorithm, const Polygon<Rational>& subject,
                            const Polygon<Rational>& window) {
  Input<Rational> input;
  PlaySettings settings{std::numeric_limits<std::int64_t>::max(), Tracing::steps_and_places};
  const auto add_vertices = [&](Rationals& numbers, const Polygon<Rational>& polygon, const std::string& prefix) {
    for (const auto& [x, y] : polygon) {
      numbers.insert(numbers.end(), {x, y});
      for (const char* axis : {"x", "y"})
        settings.input_names.push_back(prefix + axis + std::to_string(numbers.size() / 2));
    }
  };
  add_vertices(input.ends, subject, "");
  add_vertices(input.bounds, window, "window_");
  const TemplateRecording recording(settings.input_names.size(), [&](std::span<const RecordedNumber> numbers) {
    std::array<Polygon<RecordedNumber>, 2> polygons;
    for (std::size_t x = 0; x < numbers.size(); x += 2)
      polygons[x < input.ends.size() ? 0 : 1].push_back({numbers[x], numbers[x + 1]});
    algorithm.record(polygons[0], polygons[1]);
    return std::nullopt;
  });
  return *play(recording, input, settings).trace;
}

}  // namespace clipcount::analysis
