// On double: the catalogue's segment clippers against those of Boost.Geometry and AGG, on the same segments.
#include <benchmark/benchmark.h>

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry.hpp>

#include "catalogue/entries.hpp"
#include "problems/definitions/timed_pass.hpp"
#include "problems/problem.hpp"
#include "segments.hpp"

#if __has_include(<agg2/agg_clip_liang_barsky.h>)
#include <agg2/agg_clip_liang_barsky.h>
#endif

namespace clipcount::benchmarks {
namespace {

using analysis::TimedBatch;
using analysis::TimedPass;
using Result = std::optional<Segment<double>>;

TimedBatch random_batch() {
  TimedBatch batch{&analysis::segment_problem, {-1, -1, 1, 1}};
  for (const Segment<double>& segment : random_segments<double>(100'000)) batch.add(segment);
  return batch;
}

template <class Clip>
void add_clipper(const std::string& name, Clip clip) {
  benchmark::RegisterBenchmark(("on_double/" + name).c_str(), [clip](benchmark::State& state) {
    static const TimedBatch batch = random_batch();
    TimedPass pass;
    while (state.KeepRunningBatch(static_cast<std::int64_t>(batch.size())))
      pass = analysis::timed_pass<analysis::SegmentInWindow>(clip, batch);
    state.counters["checksum"] = pass.checksum;
  });
}

Result clip_with_boost(const Segment<double>& segment, const Window<double>& window) {
  namespace bg = boost::geometry;
  using Xy = bg::model::d2::point_xy<double>;
  Xy first(segment.x1, segment.y1), second(segment.x2, segment.y2);
  bg::model::referring_segment<Xy> clipped(first, second);
  bool first_moved = false, second_moved = false;
  const bg::model::box<Xy> box({window.xmin, window.ymin}, {window.xmax, window.ymax});
  if (!bg::strategy::intersection::liang_barsky<bg::model::box<Xy>, Xy>().clip_segment(box, clipped, first_moved,
                                                                                       second_moved))
    return std::nullopt;
  return Segment<double>{first.x(), first.y(), second.x(), second.y()};
}

bool add_clippers() {
  analysis::for_each_entry([]<class Entry>(Entry /*entry*/, auto clip) {
    if constexpr (Entry::about.problem == Problem::segment && !Entry::about.approximate)
      add_clipper(std::string(Entry::about.name), clip);
  });

  add_clipper("Boost.Geometry",
              [](const auto& segment, const auto& window) { return clip_with_boost(segment, window); });
#if __has_include(<agg2/agg_clip_liang_barsky.h>)
  add_clipper("AGG", [](Segment<double> s, const Window<double>& w) {
    constexpr unsigned wholly_clipped = 4;
    const agg::rect_d box(w.xmin, w.ymin, w.xmax, w.ymax);
    return agg::clip_line_segment(&s.x1, &s.y1, &s.x2, &s.y2, box) < wholly_clipped ? Result(s) : std::nullopt;
  });
#endif
  return true;
}

const bool clippers_added = add_clippers();

}  // namespace
}  // namespace clipcount::benchmarks
