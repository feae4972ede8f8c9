// A proof for a volume is false if the search of directions rules out a path that some input takes.
#include <gtest/gtest.h>
#include <set>

#include "catalogue/adapter.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/entries.hpp"
#include "problems/regions/directions.hpp"
#include "proofs/verify.hpp"
#include "support/reference.hpp"
#include "support/slipping.hpp"

namespace clipcount::analysis::testing {
namespace {

using Vectors = std::array<IntegerVector, vector_count>;

int turn_between(const Vectors& vectors, const CrossProduct& pair) {
  return std::clamp(cross_of(vectors[pair.first], vectors[pair.second]), -1, 1);
}

// Three pairs, each adding up to the seventh. Narrow ones lie in one sector, which needs the most directions.
Vectors random_vectors(int trial, std::mt19937& random) {
  const auto draw = [&](int reach) { return static_cast<int>(random() % ((2U * reach) + 1)) - reach; };
  const bool is_narrow = trial % 4 == 0;
  const int reach = is_narrow ? 20 : 1 + (trial % 7);
  const IntegerVector centre = is_narrow ? IntegerVector{200, 100} : IntegerVector{};
  Vectors vectors{};
  std::ranges::copy(fixed_vectors, vectors.begin() + most_free_vectors);
  for (const std::size_t axis : {0U, 1U}) {
    vectors[6][axis] = (2 * centre[axis]) + draw(reach);
    for (const std::size_t first : {0U, 2U, 4U}) {
      vectors[first][axis] = centre[axis] + draw(reach);
      vectors[first + 1][axis] = vectors[6][axis] - vectors[first][axis];
    }
  }
  return vectors;
}

TEST(Directions, AreFoundForTheSignsOfAnyVectors) {
  std::vector<SignRule> rules;
  for (std::size_t a = 0; a < most_free_vectors; ++a) {
    for (std::size_t b = a + 1; b < first_width; ++b) rules.push_back({{{a, b}}, {}});
  }
  std::mt19937 random(3);
  for (int trial = 0; trial < 2000; ++trial) {
    const Vectors given = random_vectors(trial, random);
    DirectionProblem problem{{{0, 1, 6}, {2, 3, 6}, {4, 5, 6}}};
    problem.places_sectors_first = trial % 8 < 4;
    for (const SignRule& rule : rules)
      problem.requirements.push_back({&rule, mask_of(turn_between(given, rule.odd[0]))});
    const std::optional<Directions> found = directions_for(problem);
    ASSERT_TRUE(found && found->is_certain) << trial;
    for (const SignRule& rule : rules) {
      ASSERT_EQ(turn_between(found->vectors, rule.odd[0]), turn_between(given, rule.odd[0])) << trial;
    }
  }
}

TEST(Directions, CannotGoRoundInOneHalfOfThePlane) {
  constexpr std::size_t x_axis = most_free_vectors;
  const std::vector<SignRule> rules{{{{0, 1}}, {}},      {{{1, 2}}, {}},      {{{2, 0}}, {}},
                                    {{{x_axis, 0}}, {}}, {{{x_axis, 1}}, {}}, {{{x_axis, 2}}, {}}};
  DirectionProblem problem;
  for (const SignRule& rule : rules) {
    EXPECT_TRUE(directions_for(problem));
    problem.requirements.push_back({&rule, positive});
  }
  EXPECT_FALSE(directions_for(problem));
}

TEST(Directions, OfASumLieBetweenThoseOfItsParts) {
  constexpr std::size_t x_axis = most_free_vectors;
  const std::vector<SignRule> above{{{{x_axis, 0}}, {}}, {{{x_axis, 1}}, {}}, {{{x_axis, 6}}, {}}};
  for (const SignMask of_sum : {negative, zero, positive}) {
    for (const SignMask of_second : {negative, zero, positive}) {
      const DirectionProblem problem{
          {{0, 1, 6}}, {}, {{above.data(), positive}, {&above[1], of_second}, {&above[2], of_sum}}};
      EXPECT_EQ(directions_for(problem).has_value(), of_sum == positive || of_second == negative)
          << of_second << of_sum;
    }
  }
}

std::set<std::string> branches_of_each_path(const char* name, bool with_shortcuts) {
  Prover prover({.use_cases = with_shortcuts});
  const AlgorithmPaths& walked = prover.explore(catalogued(name)).paths();
  EXPECT_TRUE(walked.gaps.unfinished.none());
  EXPECT_EQ(walked.evidence.queries.empty(), with_shortcuts);
  std::set<std::string> branches;
  for (const ExecutionPath& path : walked.paths) branches.insert(path.run.branches);
  return branches;
}

TEST(VolumePaths, AreThoseThatZ3FindsWhenAskedAtEveryBranch) {
  const std::set<std::string> by_orders = branches_of_each_path("cohen-sutherland-3d", true);
  EXPECT_EQ(by_orders.size(), 388U);
  EXPECT_EQ(by_orders, branches_of_each_path("cohen-sutherland-3d", false));
}

template <class Entry, class Clip>
auto mutant_of(Entry /*entry*/, Clip clip, int comparisons_before) {
  const auto slipping = [=]<template <class> class Ends, class Num>(const Ends<Num>& ends, const auto&... depths) {
    comparisons_before_slip = comparisons_before;
    const auto given = coordinates_of(ends);
    const Input<Slipping<Num>> input{{given.begin(), given.end()}, {depths.hither..., depths.yon...}};
    std::vector<Num> visible;
    for (const auto& end :
         call_with<typename Entry::Definition>(clip, input.ends, input.bounds).value_or(std::vector<Slipping<Num>>()))
      visible.push_back(end.value);
    return visible.empty() ? std::nullopt
                           : std::optional(struct_from<Ends<Num>>(
                                 visible.data(), std::make_index_sequence<std::tuple_size_v<decltype(given)>>()));
  };
  return TemplateAlgorithm(typename Entry::Definition(), Entry::about, slipping);
}

bool clips_as_the_reference(const Algorithm& mutant, const Input<Rational>& input) {
  const auto run = run_exactly(mutant, input);
  const Clipped<Rational> expected = reference_volume_clip(mutant.problem(), input);
  return !run.fault && (run.clipped == expected || run.clipped == reversed(expected));
}

Verdict checked_verdict(const Algorithm& mutant) {
  Prover prover({.solver_queries = 10});
  const Verification verification = verify(prover, mutant);
  for (const FaultGroup& fault : verification.faults) EXPECT_FALSE(clips_as_the_reference(mutant, fault.input));
  std::mt19937 random(7);
  for (int trial = 0; trial < 1000 && verification.verdict == Verdict::proved; ++trial) {
    const Input<Rational> input = random_volume_input(mutant.problem(), trial, random);
    EXPECT_TRUE(clips_as_the_reference(mutant, input)) << describe(input);
  }
  return verification.verdict;
}

TEST(Mutants, OfEachVolumeAlgorithmAreRefuted) {
  int volumes = 0;
  for_each_entry([&]<class Entry>(Entry entry, auto clip) {
    constexpr Signature signature = Entry::Definition::signature;
    if constexpr (signature.bound_count() < signature.coordinate_count() && !signature.takes_vertices) {
      SCOPED_TRACE(Entry::about.name);
      EXPECT_EQ(checked_verdict(mutant_of(entry, clip, 2 + ++volumes)), Verdict::refuted);
    }
  });
  EXPECT_EQ(volumes, 8);
}

// Liang and Barsky make at most 15 such comparisons on the pyramid.
TEST(Mutants, OfEveryComparisonInOneVolumeAlgorithmAreRefuted) {
  const auto clip = [](const auto& segment) { return liang_barsky_3d(segment); };
  for (int slip = 0; slip <= 15; ++slip) {
    EXPECT_EQ(checked_verdict(mutant_of(Described<about_liang_barsky_3d>(), clip, slip)),
              slip < 15 ? Verdict::refuted : Verdict::proved)
        << slip;
  }
}

}  // namespace
}  // namespace clipcount::analysis::testing
