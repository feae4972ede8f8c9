#include <clipcount/core/branchless_batch.hpp>
#include <gtest/gtest.h>

#include "catalogue/adapter.hpp"
#include "catalogue/catalogue.hpp"
#include "studies/rounding/input_source.hpp"
#include "studies/rounding/stress.hpp"

namespace clipcount::analysis::testing {
namespace {

std::vector<Promise> broken_by(const MachineNumbers& segment, const MachineNumbers& result) {
  const MachineJudge judge(catalogued("nln"), default_stress_settings(NumberType::float64));
  return judge.judged(machine_input(segment_problem, segment, std::array{0, 0, 100, 100}), {result, RunEnd::visible})
      .broken_promises;
}

TEST(Promises, AreJudgedAsWorkedByHand) {
  using enum Promise;
  using List = std::vector<Promise>;
  const double above_100 = std::nextafter(100, 200), below_100 = std::nextafter(100, 0);
  EXPECT_EQ(broken_by({50, 50, 150, 50}, {50, 50, 100, 50}), List{});
  EXPECT_EQ(broken_by({50, 50, 150, 50}, {100, 50, 50, 50}), List{direction});
  EXPECT_EQ(broken_by({50, 50, 150, 50}, {50, 50, below_100, 50}), List{on_boundary});
  EXPECT_EQ(broken_by({0, 50, 150, 50}, {0, 50, below_100, 50}), List{on_boundary});  // P1 is on one, but is not cut
  EXPECT_EQ(broken_by({50, 50, 150, 50}, {50, 50, above_100, 50}), (List{inside, on_boundary}));
  EXPECT_EQ(broken_by({50, 50, 150, 50}, {std::nextafter(50, 0), 50, 100, 50}), List{kept_ends});
  EXPECT_EQ(broken_by({50, 50, 1e20, 50}, {50, 50, 100, 50 + 1e-12}), List{far_ends});
  EXPECT_EQ(broken_by({-1e6, 50, 1e20, 50}, {0, 50, 100, 50 + 1e-12}), List{});
  EXPECT_EQ(broken_by({10, 10, 90, 11}, {10, 10, 90, 11}), List{});
}

TEST(Promises, TheTileIsTheOneThatTheSegmentComesFrom) {
  const PromiseJudge judge(ErrorMeasure(NumberType::float64), NumberType::float64, 1024);
  const auto tile_for = [&](const MachineNumbers& segment) {
    const std::optional<MachineInput> tile =
        judge.second_input(Promise::tiles, machine_input(segment_problem, segment, std::array{0, 0, 100, 50}));
    return tile ? machine_list_text(bounds_of(*tile), NumberType::float64) : "none";
  };
  EXPECT_EQ(tile_for({-30, 10, 40, 20}), "-100,0,0,50");
  EXPECT_EQ(tile_for({140, 1e20, 40, 20}), "0,50,100,100");
  EXPECT_EQ(tile_for({40, 20, -30, 10}), "none");   // it starts inside
  EXPECT_EQ(tile_for({-10, -10, 20, 20}), "none");  // through a corner
  EXPECT_EQ(tile_for({-10, 70, 120, 60}), "none");  // it misses
}

TEST(StressInputs, HoldRealScreensTilesAndVeryWideWindows) {
  for (const NumberType type : {NumberType::float32, NumberType::int32}) {
    InputSource source(segment_problem, type, {}, 1);
    std::set<MachineInput::Numbers> windows;
    for (int drawn = 0; drawn < 16'000; ++drawn) {
      const MachineInput input = source.next(1e6);
      windows.emplace(bounds_of(input).begin(), bounds_of(input).end());
    }
    for (const MachineInput::Numbers& window : std::vector<MachineInput::Numbers>{
             {0, 0, 319, 199}, {0, 0, 1920, 1080}, {0, 0, 7679, 4319}, {0, 0, 32767, 32767}})
      EXPECT_TRUE(windows.contains(window)) << window[2].nearest();
    EXPECT_TRUE(std::ranges::any_of(windows, [](const auto& w) {
      return w[0] > 0 && std::fmod(w[0].nearest(), 256) == 0 && w[2] == w[0].nearest() + 256;
    }));
  }
}

// Every lane of a vector gets the input in turn, among copies of it.
template <class Float>
std::vector<MachineRun> run_in_batches(detail::Vectors vectors, std::span<const MachineInput> inputs) {
  constexpr std::size_t lanes = 64 / sizeof(Float);
  std::vector<MachineRun> runs;
  for (const auto& [problem, ends, bounds] : inputs) {
    std::array<std::array<Float, lanes>, 4> columns{};
    for (std::size_t i = 0; i < 4; ++i) columns[i].fill(machine_number_as<Float>(ends[i]));
    auto& [x1, y1, x2, y2] = columns;
    std::array<std::uint8_t, lanes> visible{};
    const Window<Float> window{machine_number_as<Float>(bounds[0]), machine_number_as<Float>(bounds[1]),
                               machine_number_as<Float>(bounds[2]), machine_number_as<Float>(bounds[3])};
    const std::size_t rows = lanes >> (2 - static_cast<std::size_t>(vectors)), lane = runs.size() % rows;
    detail::clip_batch<Float>({{x1.data(), y1.data(), x2.data(), y2.data()},
                               window,
                               {x1.data(), y1.data(), x2.data(), y2.data()},
                               std::span(visible).first(rows)},
                              vectors);
    runs.push_back(visible[lane] == 0 ? MachineRun{}
                                      : MachineRun{{x1[lane], y1[lane], x2[lane], y2[lane]}, RunEnd::visible});
  }
  return runs;
}

// `branchless`, whose runs on machine numbers go through the batch.
constexpr auto one_at_a_time = [](const auto& segment, const auto& window) { return branchless(segment, window); };
class InBatches : public TemplateAlgorithm<SegmentInWindow, decltype(one_at_a_time)> {
 public:
  explicit InBatches(detail::Vectors vectors)
      : TemplateAlgorithm({}, about_branchless, one_at_a_time), vectors_(vectors) {}

  void record_again() override {}

  [[nodiscard]] MachineClipper on_machine(Arithmetic arithmetic) const override {
    return std::bind_front(arithmetic.type == NumberType::float64 ? run_in_batches<double> : run_in_batches<float>,
                           vectors_);
  }

 private:
  detail::Vectors vectors_;
};

TEST(Promises, AreAllKeptByTheBatchAtEachWidthOfVector) {
  for (const detail::Vectors vectors : {detail::Vectors::baseline, detail::Vectors::avx2, detail::Vectors::avx512}) {
    if (vectors > detail::widest_vectors()) continue;
    Prover prover;
    const InBatches batch(vectors);
    for (const NumberType type : {NumberType::float64, NumberType::float32}) {
      StressSettings settings = default_stress_settings(type);
      settings.inputs = 40'000;
      settings.extreme_counts = true;
      for (const Promise promise : promises_for(segment_problem)) settings.required.insert(promise);
      const Stress result = stress(prover, batch, settings);
      EXPECT_FALSE(result.is_refuted()) << input_text(result.counted().faults.at(0).example.input, type);
      EXPECT_GT(result.counts_for(Promise::tiles).tested, 2000U);
    }
  }
}

}  // namespace
}  // namespace clipcount::analysis::testing
