// What counting costs: Liang-Barsky on double, on Counted<double> and on CGAL's counted number.
#include <benchmark/benchmark.h>
#include <clipcount/core/liang_barsky.hpp>
#include <clipcount/counted/counted.hpp>

#include "segments.hpp"

#if __has_include(<CGAL/Counted_number.h>)
#include <CGAL/Counted_number.h>
#endif

namespace clipcount::benchmarks {
namespace {

double plain(double number) { return number; }
double plain(const Counted<double>& number) { return number.value(); }
double plain(const auto& number) { return number.rep(); }

template <class Num>
double clip_all(const std::vector<Segment<Num>>& segments, const Window<Num>& window) {
  double checksum = 0;
  for (const Segment<Num>& segment : segments) {
    if (const auto clipped = liang_barsky(segment, window)) {
      checksum += (plain(clipped->x1) + plain(clipped->y1)) + (plain(clipped->x2) + plain(clipped->y2));
    }
  }
  return checksum;
}

// The compiler inlines the plain form but not the larger counted ones. This inlines all alike.
template <class Num>
[[gnu::flatten]] double clip_all_inlined(const std::vector<Segment<Num>>& segments, const Window<Num>& window) {
  return clip_all(segments, window);
}

template <class Num, bool Inlined>
void liang_barsky_on(benchmark::State& state) {
  const auto segments = random_segments<Num>(static_cast<std::size_t>(state.range()));
  Window<Num> window{Num(-1.0), Num(-1.0), Num(1.0), Num(1.0)};
  benchmark::DoNotOptimize(window);
  while (state.KeepRunningBatch(state.range())) {
    auto measured = measure([&] { return Inlined ? clip_all_inlined(segments, window) : clip_all(segments, window); });
    benchmark::DoNotOptimize(measured);
  }
}

// The branch predictor learns the smaller set, and cannot learn the larger.
#define CLIPCOUNT_BENCHMARK(Num)                                  \
  BENCHMARK(liang_barsky_on<Num, false>)->Arg(1000)->Arg(100000); \
  BENCHMARK(liang_barsky_on<Num, true>)->Arg(1000)->Arg(100000)

CLIPCOUNT_BENCHMARK(double);
CLIPCOUNT_BENCHMARK(Counted<double>);
#if __has_include(<CGAL/Counted_number.h>)
CLIPCOUNT_BENCHMARK(CGAL::Counted_number<double>);
#endif

}  // namespace
}  // namespace clipcount::benchmarks
