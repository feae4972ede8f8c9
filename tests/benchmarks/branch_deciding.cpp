// Finding an algorithm's paths: with the cases deciding the branches, and with Z3 asked at each one.
#include <benchmark/benchmark.h>

#include "catalogue/catalogue.hpp"
#include "proofs/prover.hpp"

namespace clipcount::benchmarks {
namespace {

void explore(benchmark::State& state, const char* name, bool use_cases) {
  const analysis::Algorithm& algorithm = analysis::catalogued(name);
  analysis::Prover().explore(algorithm).paths();  // both ways then find the cases ready
  while (state.KeepRunning()) {
    analysis::Prover prover({.use_cases = use_cases});
    benchmark::DoNotOptimize(prover.explore(algorithm).paths().paths.size());
  }
}

BENCHMARK_CAPTURE(explore, nln_by_cases, "nln", true)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(explore, nln_by_solver, "nln", false)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(explore, cohen_sutherland_by_cases, "cohen-sutherland", true)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(explore, cohen_sutherland_by_solver, "cohen-sutherland", false)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace clipcount::benchmarks
