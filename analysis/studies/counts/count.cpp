#include "studies/counts/count.hpp"

#include "base/bad_input.hpp"
#include "cases/symmetry.hpp"
#include "studies/counts/run_recorder.hpp"

namespace clipcount::analysis {
namespace {

void require_mean_defined(const Algorithm& algorithm, const CountSettings& settings) {
  if (!settings.mean || is_planar(algorithm.problem())) return;
  throw BadInput("a mean over symmetry is defined for segments and lines in the plane only")
      .with_advice({"leave out {}", {Setting::mean_over_symmetry}});
}

}  // namespace

bool SegmentCounts::has_fault() const {
  const auto faulted = [](const Image& image) { return image.run.fault.has_value(); };
  return std::ranges::any_of(rows, [&](const Row& row) { return std::ranges::any_of(row.images, faulted); });
}

SegmentCounts count_segments(const Algorithm& algorithm, const std::vector<Rationals>& segments,
                             const Rationals& bounds, const CountSettings& settings) {
  require_mean_defined(algorithm, settings);
  RunRecorder<Rational> recorder(settings);
  SegmentCounts counts{&algorithm, settings, bounds};
  const std::size_t runs = settings.mean ? symmetry_count : 1;
  for (const Rationals& ends : segments) {
    SegmentCounts::Row& row = counts.rows.emplace_back();
    Tally total;
    for (std::size_t symmetry = 0; symmetry < runs; ++symmetry) {
      const Input<Rational> input = image_of(symmetry, Input<Rational>{ends, bounds});
      if (settings.given) settings.given->require_of(algorithm.problem(), input);
      recorder.begin();
      const auto [clipped, tally, fault, branches] = run_exactly(algorithm, input);
      row.images.push_back({input.ends, clipped, recorder.end(tally, fault)});
      total += tally;
    }
    if (settings.mean) row.mean = recorder.priced(total, runs);
  }
  return counts;
}

void read_rows_to_count(SegmentReader& reader, const CountSettings& settings, const std::function<void()>& take_row) {
  const std::size_t most_rows = 100'000 / (settings.mean ? symmetry_count : 1);
  while (reader.next()) {
    if (reader.rows() > most_rows) {
      throw BadInput("count lists at most {} segments; expect gives the means of any number", most_rows);
    }
    take_row();
  }
}

SegmentCounts count_file(const Algorithm& algorithm, const SegmentFile& file, const Rationals& bounds,
                         const CountSettings& settings) {
  SegmentReader reader(file, algorithm.problem());
  std::vector<Rationals> segments;
  read_rows_to_count(reader, settings, [&] {
    require_valid_ends(algorithm.problem(), segments.emplace_back(reader.exact()), reader.place());
  });
  SegmentCounts counts = count_segments(algorithm, segments, bounds, settings);
  counts.file_notes = reader.notes();
  return counts;
}

PolygonCounts count_polygons(const Algorithm& algorithm, const std::vector<Polygon<Rational>>& subjects,
                             const Polygon<Rational>& window, const CountSettings& settings) {
  if (algorithm.problem() == Problem::convex_window && !is_convex(window)) {
    throw BadInput("the window is concave, and {} needs a convex one; weiler-atherton takes either", algorithm.name);
  }
  require_mean_defined(algorithm, settings);
  RunRecorder<Rational> recorder(settings);
  PolygonCounts counts{&algorithm, settings, window};
  for (const Polygon<Rational>& subject : subjects) {
    recorder.begin();
    const auto [pieces, tally] = run_on_polygons(algorithm, subject, window);
    counts.rows.push_back({subject, pieces, area_of(pieces), recorder.end(tally)});
  }
  return counts;
}

}  // namespace clipcount::analysis
