#include <gtest/gtest.h>
#include <numeric>

#include "cases/cases.hpp"
#include "cases/probabilities.hpp"
#include "studies/timing/file_copies.hpp"
#include "studies/timing/ranks.hpp"
#include "studies/workloads/classifier.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

TEST(Probabilities, MatchTheExactRegionPairValues) {
  const Rationals window{0, 0, 1000, 1000};
  for (const Rationals& box :
       {Rationals{-1000, -1000, 2000, 2000}, {-300, 200, 9000, 1001}, {10, 20, 30, 700}, {-4'000'000, -1, 5, 70'000}}) {
    const Probabilities probabilities = case_probabilities(box, window);
    EXPECT_NEAR(std::accumulate(probabilities.by_case.begin(), probabilities.by_case.end(), 0.0), 1, 1e-9);
    EXPECT_LT(probabilities.error, 1e-6);

    const auto share_of = [&](const std::string& region) {
      Rational share = 1;
      for (const std::size_t axis : {0U, 1U}) {
        const Rational &low = box[axis], &high = box[axis + 2];
        const Rationals marks{low, std::clamp(window[axis], low, high), std::clamp(window[axis + 2], low, high), high};
        const std::size_t third = std::string_view(axis == 0 ? "LCR" : "BMT").find(region[axis]);
        share *= (marks[third + 1] - marks[third]) / (high - low);
      }
      return share.nearest_double();
    };
    std::map<std::pair<std::string, std::string>, double> by_pair;
    for (const Case& item : all_cases())
      by_pair[{item.regions.p1.code(), item.regions.p2.code()}] += probabilities.by_case[item.id];
    for (const auto& [pair, probability] : by_pair) {
      EXPECT_NEAR(probability, share_of(pair.first) * share_of(pair.second), 1e-9);
    }
  }
}

TEST(Probabilities, AgreeCaseByCaseWithMonteCarlo) {
  constexpr int samples = 400'000;
  const std::vector<double> expected = case_probabilities({-9, -2, 14, 5}, {-2, 0, 4, 2}).by_case;
  std::vector<int> seen(expected.size());
  std::mt19937 random(9);
  const auto between = [&](double low, double high) {
    return low + ((high - low) * (static_cast<double>(random()) + 0.5) / 0x1p32);
  };
  for (int i = 0; i < samples; ++i) {
    const std::array ends{between(-9, 14), between(-2, 5), between(-9, 14), between(-2, 5)};
    ++seen[case_with(signs_of(ends, std::array{-2.0, 0.0, 4.0, 2.0})).id];
  }
  for (std::size_t id = 0; id < expected.size(); ++id) {
    EXPECT_NEAR(seen[id], samples * expected[id], 2 + (4.5 * std::sqrt(samples * expected[id]))) << id;
  }
}

// Every case's witness, in windows that doubles cannot hold, as it is and nudged by less than a rounding.
TEST(Classifier, IsExactOnAndBesideEveryBoundary) {
  for (const char* text :
       {"0.1,0.3,0.7,1.1", "5000000.01,-7,5000000.04,9e7", "1e-120,0,3e-120,1e150", "-1/3,0,1/7,1"}) {
    const Rationals window = parse_rationals(text, "", {"", "", "", ""});
    const Classifier classifier(window);
    for (const Case& item : all_cases()) {
      Input<Rational> input = witness_for(item, window);
      if (item.id % 2 == 1) input.ends[item.id / 2 % 4] *= parse_rational("1.00000000000000001");
      Strings texts;
      for (const Rational& end : input.ends) texts.push_back(item.id % 2 == 1 ? list_text({end}) : short_text(end));
      std::vector<Coordinate> ends;
      for (std::size_t i = 0; i < 4; ++i) {
        ends.push_back(everyday_coordinate(texts[i]).value_or(Coordinate{texts[i], filterable(input.ends[i])}));
      }
      ASSERT_EQ(classifier.case_of(ends), case_containing(input).id) << describe(input);
    }
  }
}

TEST(Ranks, ShareTiesAndCorrelate) {
  EXPECT_EQ(ranks_of({5, 1, 5, 9}), (std::vector{2.5, 1.0, 2.5, 4.0}));
  EXPECT_DOUBLE_EQ(rank_correlation({1, 2, 3, 4, 5}, {20, 10, 40, 30, 50}).value(), 1 - (6.0 * 4 / (5 * 24)));
}

TEST(FileCopies, EachMirroredCopyOfAPolylineIsAPolyline) {
  const TimedBatch file{&segment_problem, {0.1, 10, 0.7, 20}, {0.1, 11, 0.2, 13, 0.2, 13, 5, 20, 5, 20, 0.7, 0}};
  const auto [batch, rows] = copies_of(file, 44, FileOrder::mirrored, 1);
  ASSERT_EQ(batch.size(), 24U);
  std::set<std::vector<double>> different;
  for (auto copy = batch.ends.begin(); copy != batch.ends.end(); copy += 12) {
    EXPECT_TRUE(std::equal(copy + 2, copy + 4, copy + 4) && std::equal(copy + 6, copy + 8, copy + 8));
    EXPECT_EQ((std::set{copy[0], copy[10]}), (std::set{0.1, 0.7}));  // exactly on the boundaries still
    different.emplace(copy, copy + 12);
  }
  EXPECT_EQ(different.size(), 8U);
  EXPECT_EQ(copies_of(file, 10, FileOrder::kept, 1).rows, (std::vector<std::size_t>{0, 1, 2, 0, 1, 2}));
}

}  // namespace
}  // namespace clipcount::analysis::testing
