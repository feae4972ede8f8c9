// The clippers of a polygon against any other polygon, as `count` runs them. Every other command takes them from the
// catalogue, with a rectangle as their window.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/counted/counted.hpp>
#include <clipcount/counted/measure.hpp>

#include "problems/polygon_shape.hpp"
#include "recording/playback.hpp"
#include "recording/template_recording.hpp"

namespace clipcount::analysis {

struct PolygonAlgorithm {
  using Num = Counted<Rational>;

  About about;

  // A playback keeps every value of a run, which a polygon of 100,000 vertices has too many of. So only a trace is
  // played from the recording.
  Pieces<Num> (*clip)(const Polygon<Num>& subject, const Polygon<Num>& window);
  Pieces<RecordedNumber> (*record)(const Polygon<RecordedNumber>& subject, const Polygon<RecordedNumber>& window);

  [[nodiscard]] std::string name() const { return std::string(about.name); }
  [[nodiscard]] bool needs_convex_window() const { return about.problem == Problem::convex_window; }
};

using PolygonAlgorithms = std::vector<const PolygonAlgorithm*>;

const PolygonAlgorithms& polygon_catalogue();

// Pieces without area are dropped, after the count.
Measured<Pieces<Rational>> run_on_polygons(const PolygonAlgorithm& algorithm, const Polygon<Rational>& subject,
                                           const Polygon<Rational>& window);

TracedRun trace_on_polygons(const PolygonAlgorithm& algorithm, const Polygon<Rational>& subject,
                            const Polygon<Rational>& window);

}  // namespace clipcount::analysis
