// Clipping one long polyline on double: ours against AGG, Boost.Geometry and GEOS, and the time to read the points.
#include <agg2/agg_clip_liang_barsky.h>
#include <benchmark/benchmark.h>
#include <clipcount/core/branchless_batch.hpp>
#include <clipcount/core/polyline.hpp>

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry.hpp>

#include "catalogue/entries.hpp"
#include "problems/definitions/timed_pass.hpp"
#include "problems/problem.hpp"
#include "studies/timing/random_walk.hpp"
#include "support/geos.hpp"

namespace clipcount::benchmarks {
namespace {

using Walk = std::vector<Point<double>>;

// Each `prepare` does what is not timed, and returns the pass. That gives the number of visible segments, or of runs.
template <class Prepare>
void add_on_walks(const std::string& name, const char* counted, Prepare prepare) {
  for (const auto& [kind, side] : analysis::walk_kinds) {
    benchmark::RegisterBenchmark(("polyline/" + name + "/" + kind).c_str(), [=, width = side](benchmark::State& state) {
      constexpr std::size_t segments = 100'000;
      const Walk walk = analysis::random_walk(segments + 1, width, 1);
      auto pass = prepare(walk);
      Window<double> window{-1, -1, 1, 1};
      std::size_t count = 0;
      while (state.KeepRunningBatch(segments)) {
        benchmark::DoNotOptimize(window);
        count = pass(window);
        benchmark::ClobberMemory();
      }
      state.counters[counted] = static_cast<double>(count);
    });
  }
}

// Joins all their bits, with the widest loads that the processor has.
struct ReadPoints {
  const Walk& walk;
  std::size_t result = 0;

  template <std::size_t Bytes>
  void in_vectors_of() {
    using Words = typename detail::VectorOf<std::uint64_t, Bytes>::Type;
    Words even{}, odd{}, words{};
    for (const Point<double>*point = walk.data(), *last = &walk.back() - (Bytes / 8); point <= last;
         point += Bytes / 8) {
      std::memcpy(&words, point, Bytes);
      even |= words;
      std::memcpy(&words, point + (Bytes / 16), Bytes);
      odd |= words;
    }
    for (std::size_t lane = 0; lane < Bytes / 8; ++lane) result |= (even[lane] | odd[lane]) & 1;
  }
};

void add_ours(const std::string& width, detail::Vectors vectors) {
  add_on_walks("clip_polyline" + width, "runs", [=](const Walk& walk) {
    return [&walk, vectors](const Window<double>& window) {
      std::size_t runs = 0;
      auto take = [&](VisibleRun<double> run) {
        benchmark::DoNotOptimize(run);
        ++runs;
      };
      detail::clip_polyline<double>(walk, window, take, vectors);
      return runs;
    };
  });
  add_on_walks("branchless_batch" + width, "first_is_visible", [=](const Walk& walk) {
    std::array<std::vector<double>, 4> columns;
    for (std::size_t i = 0; i + 1 < walk.size(); ++i) {
      for (std::size_t column = 0; const double number : {walk[i].x, walk[i].y, walk[i + 1].x, walk[i + 1].y})
        columns[column++].push_back(number);
    }
    return [given = columns, parts = columns, visible = std::vector<std::uint8_t>(walk.size() - 1),
            vectors](const Window<double>& window) mutable {
      detail::clip_batch<double>({{given[0].data(), given[1].data(), given[2].data(), given[3].data()},
                                  window,
                                  {parts[0].data(), parts[1].data(), parts[2].data(), parts[3].data()},
                                  visible},
                                 vectors);
      return visible[0];
    };
  });
}

template <class Clip>
void add_segment_clipper(const std::string& name, Clip clip) {
  add_on_walks(name, "visible", [=](const Walk& walk) {
    analysis::TimedBatch batch{&analysis::segment_problem, {-1, -1, 1, 1}};
    for (std::size_t i = 0; i + 1 < walk.size(); ++i) batch.add({walk[i].x, walk[i].y, walk[i + 1].x, walk[i + 1].y});
    return [=](const Window<double>& /*window*/) {
      analysis::TimedPass pass = analysis::timed_pass<analysis::SegmentInWindow>(clip, batch);
      benchmark::DoNotOptimize(pass);
      return pass.visible;
    };
  });
}

void add_libraries() {
  add_on_walks("AGG", "visible", [](const Walk& walk) {
    return [&walk](const Window<double>& w) {
      constexpr unsigned wholly_clipped = 4;
      const agg::rect_d box(w.xmin, w.ymin, w.xmax, w.ymax);
      std::size_t visible = 0;
      for (std::size_t i = 0; i + 1 < walk.size(); ++i) {
        double x1 = walk[i].x, y1 = walk[i].y, x2 = walk[i + 1].x, y2 = walk[i + 1].y;
        if (agg::clip_line_segment(&x1, &y1, &x2, &y2, box) >= wholly_clipped) continue;
        asm volatile("" : : "X"(x1), "X"(y1), "X"(x2), "X"(y2));  // the results are used, but need not be stored
        ++visible;
      }
      return visible;
    };
  });
  add_on_walks("Boost.Geometry", "runs", [](const Walk& walk) {
    namespace bg = boost::geometry;
    using Xy = bg::model::d2::point_xy<double>;
    bg::model::linestring<Xy> line;
    for (const auto& [x, y] : walk) line.emplace_back(x, y);
    return [line](const Window<double>& w) {
      bg::model::multi_linestring<bg::model::linestring<Xy>> runs;
      bg::intersection(bg::model::box<Xy>({w.xmin, w.ymin}, {w.xmax, w.ymax}), line, runs);
      return runs.size();
    };
  });
  add_on_walks("GEOS", "runs", [](const Walk& walk) {
    return [line = analysis::testing::GeosLines(walk)](const Window<double>& window) {
      return line.clipped_to(window).count();
    };
  });
}

bool add_polyline_clippers() {
  add_on_walks("floor", "odd", [](const Walk& walk) {
    return [&walk](const Window<double>& /*window*/) {
      ReadPoints read{walk};
      detail::with_vectors(detail::widest_vectors(), read);
      return read.result;
    };
  });
  add_ours(", baseline", detail::Vectors::baseline);
  if (detail::widest_vectors() >= detail::Vectors::avx2) add_ours(", AVX2", detail::Vectors::avx2);
  if (detail::widest_vectors() >= detail::Vectors::avx512) add_ours(", AVX-512", detail::Vectors::avx512);
  add_on_walks("clip_polyline, with the runs copied", "points", [](const Walk& walk) {
    return [&walk, copies = Walk()](const Window<double>& window) mutable {
      copies.clear();
      clip_polyline<double>(walk, window, [&](const VisibleRun<double>& run) {
        copies.push_back(run.first);
        copies.insert(copies.end(), run.between.begin(), run.between.end());
        copies.push_back(run.last);
      });
      return copies.size();
    };
  });
  analysis::for_each_entry([]<class Entry>(Entry /*entry*/, auto clip) {
    if constexpr (Entry::about.problem == Problem::segment && !Entry::about.approximate)
      add_segment_clipper(std::string(Entry::about.name), clip);
  });
  add_libraries();
  return true;
}

const bool polyline_clippers_added = add_polyline_clippers();

}  // namespace
}  // namespace clipcount::benchmarks
