#include "studies/counts/count.hpp"

#include <memory>

#include "base/bad_input.hpp"
#include "cases/cases.hpp"
#include "cases/symmetry.hpp"
#include "proofs/judgement.hpp"
#include "studies/counts/run_recorder.hpp"

namespace clipcount::analysis {
namespace {

Measured<MultiPolygon> clip_each_ring(const PolygonAlgorithm& algorithm, const MultiPolygon& subject,
                                      const Polygon<Rational>& window) {
  Measured<MultiPolygon> all{};
  const auto clip_into = [&](Pieces<Rational>& pieces, const Polygon<Rational>& ring) {
    auto [clipped, tally] = run_on_polygons(algorithm, ring, window);
    std::ranges::move(clipped, std::back_inserter(pieces));
    all.tally += tally;
  };
  for (const PolygonWithHoles& part : subject) {
    Pieces<Rational> shells, holes;
    clip_into(shells, part.shell);
    for (const Polygon<Rational>& hole : part.holes) clip_into(holes, hole);
    std::ranges::move(with_holes(shells, holes), std::back_inserter(all.result));
  }
  return all;
}

std::shared_ptr<TracedRun> trace_each_ring(const PolygonAlgorithm& algorithm, const MultiPolygon& subject,
                                           const Polygon<Rational>& window) {
  auto all = std::make_shared<TracedRun>();
  const auto trace = [&](const Polygon<Rational>& ring) {
    std::ranges::move(trace_on_polygons(algorithm, ring, window).steps, std::back_inserter(all->steps));
  };
  for (const PolygonWithHoles& part : subject) {
    trace(part.shell);
    std::ranges::for_each(part.holes, trace);
  }
  return all;
}

}  // namespace

bool SegmentCounts::Row::has_fault() const {
  return std::ranges::any_of(images, [](const Image& image) { return image.run.fault.has_value(); });
}

SegmentCounts count_segments(const Algorithm& algorithm, const ListedSegments& listed, const Rationals& bounds,
                             const CountSettings& settings) {
  if (settings.mean) require_cases(algorithm.problem(), "a mean over symmetry is", "--mean");
  const auto row_at = [&, shared = std::make_shared<RunRecorder>(settings)](std::size_t index) {
    RunRecorder& recorder = *shared;
    const std::size_t runs = settings.mean ? symmetry_count : 1;
    const auto [ends, long_texts, place] = listed[index];
    require_valid_ends(algorithm.problem(), ends, place);
    SegmentCounts::Row row;
    row.long_texts = long_texts;
    Tally total;
    for (std::size_t symmetry = 0; symmetry < runs; ++symmetry) {
      const Input<Rational> input = image_of(symmetry, Input<Rational>{ends, bounds});
      if (settings.given) settings.given->require_of(algorithm.problem(), input);
      Run<Rational> run = run_exactly(algorithm, input, recorder.tracing());
      if (run.fault && listed.size() == 1) run.fault = with_place(*run.fault, algorithm, input);
      SegmentCounts::Image& image = row.images.emplace_back(
          SegmentCounts::Image{input.ends, run.clipped, recorder.add(run), algorithm.problem().exact_answer(input)});
      if (is_exact(&algorithm))
        image.is_wrong =
            run.fault || (run.clipped != image.exact && judge(run, algorithm.problem(), input, {}).failure);
      total += run.tally;
    }
    const auto has_counts = [](const SegmentCounts::Image& image) { return !image.run.counts.by_column.empty(); };
    if (settings.mean && std::ranges::all_of(row.images, has_counts)) row.mean = recorder.priced(total, runs);
    return row;
  };
  return {&algorithm, settings, bounds, {listed.size(), row_at}, listed.file_notes};
}

std::size_t most_listed_segments(const CountSettings& settings) {
  return 100'000 / (settings.mean ? symmetry_count : 1);
}

PolygonCounts count_polygons(const PolygonAlgorithm& algorithm, const PolygonsRead& subjects,
                             const Polygon<Rational>& window, const CountSettings& settings) {
  if (algorithm.needs_convex_window() && !is_convex(window)) {
    throw BadInput("the window is concave, and {} needs a convex one; weiler-atherton takes either", algorithm.name());
  }
  if (settings.mean) throw BadInput("a mean over symmetry is defined only for segments and lines; leave out --mean");
  RunRecorder recorder(settings);
  PolygonCounts counts{&algorithm, settings, window, {}, subjects.notes};
  for (const MultiPolygon& subject : subjects.geometries) {
    auto [clipped, tally] = clip_each_ring(algorithm, subject, window);
    Run<Rational> run{std::nullopt, tally, std::nullopt};
    if (settings.trace) {
      recorder.require_room_for(tally);
      run.trace = trace_each_ring(algorithm, subject, window);
    }
    const Rational area = area_of(clipped);
    counts.rows.push_back({subject, std::move(clipped), area, recorder.add(run)});
  }
  return counts;
}

}  // namespace clipcount::analysis
