#include <algorithm>
#include <clipcount/core/select.hpp>
#include <gtest/gtest.h>

#include "recording/playback.hpp"
#include "recording/template_recording.hpp"

namespace clipcount {
namespace {

using Chosen = analysis::RecordedNumber;

// The result, the comparisons counted, and the branches: T or F for a comparison, and a dot for one that is no branch.
template <class Run>
std::string summary_of(Run run) {
  const analysis::TemplateRecording recording(
      2, [&](std::span<const Chosen> numbers) { return std::vector{Chosen(run(numbers[0], numbers[1]))}; });
  const auto played = analysis::play<analysis::Rational>(recording, {{1, 2}, {}}, {});
  return played.clipped.value().at(0).str() + " " + std::to_string(played.tally[Kind::compare]) + " " + played.branches;
}

TEST(Select, IsAComparisonButNoBranch) {
  EXPECT_EQ(summary_of([](auto a, auto b) { return a < b ? b : a; }), "2 1 T");
  EXPECT_EQ(summary_of([](auto a, auto b) { return select(a < b, b, a); }), "2 1 .");
  EXPECT_EQ(summary_of([](auto a, auto b) { return select(a > b, select(a < b, a, b), select(a == b, a, 7)); }),
            "7 3 ...");
  EXPECT_EQ(summary_of([](auto a, auto b) { return clipcount::min(clipcount::max(a, b), 5); }), "2 2 ..");
}

TEST(Select, LeavesEveryOtherBranchAsItIs) {
  EXPECT_EQ(summary_of([](auto a, auto b) { return select(a < b && b < a, a, b); }), "2 2 T.");
  EXPECT_EQ(summary_of([](auto a, auto b) {
              const bool kept = a > b;
              return a < b ? select(kept, a, b) : a;
            }),
            "2 2 FT");
  EXPECT_EQ(summary_of([](auto a, auto b) {
              const SelectMask<Chosen> less = a<b, more = a> b;
              return less & !more ? select(less, a, b) + select(less, a, b) : b;
            }),
            "2 2 ..t");
}

TEST(Select, DoesNotTakeACallMeantForTheStandardLibrary) {
  using std::min;
  EXPECT_EQ(summary_of([](auto a, auto b) { return min(a, b); }), "1 1 F");
}

}  // namespace
}  // namespace clipcount
