// branchless_batch with each width of vector, beside the least that it could take: copying its data.
#include <benchmark/benchmark.h>
#include <clipcount/core/branchless_batch.hpp>

#include "segments.hpp"

namespace clipcount::benchmarks {
namespace {

template <class Float>
struct Columns {
  static constexpr std::size_t rows = 100'000;
  std::array<std::vector<Float>, 4> given, parts;
  std::vector<std::uint8_t> visible = std::vector<std::uint8_t>(rows);

  Columns() {
    for (const auto& [x1, y1, x2, y2] : random_segments<Float>(rows)) {
      for (std::size_t i = 0; const Float coordinate : {x1, y1, x2, y2}) given[i++].push_back(coordinate);
    }
    parts = given;
  }

  [[nodiscard]] double checksum() const {
    double sum = 0;
    for (std::size_t i = 0; i < rows; ++i)
      sum += visible[i] != 0 ? parts[0][i] + parts[2][i] + (2 * (parts[1][i] + parts[3][i])) : 0;
    return sum;
  }
};

template <class Float>
void batch(benchmark::State& state) {
  const auto vectors = static_cast<detail::Vectors>(state.range(0));
  if (vectors > detail::widest_vectors()) return state.SkipWithError("this processor lacks those instructions");
  state.SetLabel(std::array{"baseline", "AVX2", "AVX-512"}.at(static_cast<std::size_t>(vectors)));
  Columns<Float> columns;
  auto& [given, parts, visible] = columns;
  Window<Float> window{-1, -1, 1, 1};
  while (state.KeepRunningBatch(columns.rows)) {
    benchmark::DoNotOptimize(window);
    detail::clip_batch<Float>({{given[0].data(), given[1].data(), given[2].data(), given[3].data()},
                               window,
                               {parts[0].data(), parts[1].data(), parts[2].data(), parts[3].data()},
                               visible},
                              vectors);
    benchmark::ClobberMemory();
  }
  state.counters["checksum"] = columns.checksum();
}

template <class Float>
void batch_copied(benchmark::State& state) {
  Columns<Float> columns;
  while (state.KeepRunningBatch(columns.rows)) {
    columns.parts = columns.given;
    benchmark::ClobberMemory();
  }
}

BENCHMARK(batch<double>)->DenseRange(0, 2);
BENCHMARK(batch<float>)->DenseRange(0, 2);
BENCHMARK(batch_copied<double>);
BENCHMARK(batch_copied<float>);

}  // namespace
}  // namespace clipcount::benchmarks
