#include <gtest/gtest.h>

#include "cases/cases.hpp"
#include "cases/scope.hpp"
#include "catalogue/adapter.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/entries.hpp"
#include "problems/exact_clip.hpp"
#include "proofs/verify.hpp"
#include "studies/recounts/witness_tallies.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

// NLN, except that it rejects whatever `rejects` picks out.
template <class Predicate>
auto nln_rejecting(Predicate rejects) {
  const auto guard = [rejects](const auto& segment, const auto& window) {
    return rejects(segment, window) ? std::nullopt : nln(segment, window);
  };
  return TemplateAlgorithm(SegmentInWindow(), about_nln, guard);
}

Verification verified(const Algorithm& algorithm, const Limits& limits = {}) {
  Prover prover(limits);
  return verify(prover, algorithm);
}

void expect_refuted_though_every_witness_passes(const Algorithm& algorithm) {
  for (const Case& item : all_cases()) {
    ASSERT_EQ(run_exactly(algorithm, item.input()).clipped, reference_clip(segment_problem, item.input()));
  }
  const Verification verification = verified(algorithm);
  ASSERT_EQ(verification.verdict, Verdict::refuted);
  for (const FaultGroup& fault : verification.faults) {
    EXPECT_NE(run_exactly(algorithm, fault.input).clipped, reference_clip(segment_problem, fault.input));
  }
}

TEST(Verify, ProvesEveryExactAlgorithmInThePlane) {
  Prover prover;
  for (const ClipProblem& problem : {std::cref(segment_problem), std::cref(line_problem)}) {
    for (const Algorithm* algorithm : exact_ones_for(problem, catalogue())) {
      EXPECT_EQ(verify(prover, *algorithm).verdict, Verdict::proved) << algorithm->name;
    }
  }
}

TEST(Verify, FindsThePathsThatAnIndependentPrototypeFound) {
  for (const bool use_cases : {true, false}) {
    EXPECT_EQ(verified(catalogued("nln"), {.use_cases = use_cases}).paths, 109U);
  }
  EXPECT_EQ(verified(catalogued("cohen-sutherland")).paths, 149U);
}

TEST(Verify, ReportsTheDirection) {
  EXPECT_EQ(verified(catalogued("nln")).direction, Direction::kept);
  const Input<Rational> input = verified(catalogued("lssa")).reversal.value();
  EXPECT_EQ(run_exactly(catalogued("lssa"), input).clipped, reversed(reference_clip(segment_problem, input)));
}

TEST(Verify, CatchesAnEpsilonTest) {
  expect_refuted_though_every_witness_passes(
      nln_rejecting([](const auto& s, const auto&) { return s.x1 != s.x2 && abs(s.x2 - s.x1) < 1e-9; }));
}

TEST(Verify, CatchesASpecialCaseOnOneConstant) {
  expect_refuted_though_every_witness_passes(nln_rejecting([](const auto& s, const auto&) { return s.y2 == 12345; }));
}

TEST(Verify, CatchesAssumptionsAboutTheWindow) {
  expect_refuted_though_every_witness_passes(
      nln_rejecting([](const auto&, const auto& w) { return w.xmax - w.xmin != w.ymax - w.ymin; }));
  expect_refuted_though_every_witness_passes(
      nln_rejecting([](const auto&, const auto& w) { return w.xmin != -w.xmax; }));
}

TEST(Verify, GroupsFaultsByKind) {
  const auto kinds = [](const Algorithm& algorithm) {
    Strings found;
    for (const FaultGroup& fault : verified(algorithm).faults) found.push_back(text_of(fault.failure));
    return found;
  };
  EXPECT_EQ(kinds(nln_rejecting([](const auto& s, const auto& w) { return s.x1 <= w.xmin && s.x2 <= w.xmin; })),
            Strings(2, "wrong only on the boundary"));
  EXPECT_EQ(kinds(nln_rejecting([](const auto& s, const auto&) { return (s.x2 - s.x1) / (s.x2 - s.x1) < 0; })),
            Strings{"division by zero"});
}

TEST(Verify, DoesNotTakeALongRunForAnEndlessOne) {
  const auto algorithm = nln_rejecting([](const auto& s, const auto&) {
    for (int turn = 0; turn < 2 * run_budget && s.x1 == s.x2;) ++turn;
    return false;
  });
  EXPECT_EQ(verified(algorithm).verdict, Verdict::undecided);
}

TEST(Verify, IsUndecidedWhenABudgetRunsOut) {
  const std::vector<std::pair<Limits, std::string>> budgets{
      {{.paths = 108}, "--max-paths"},
      {{.operations = 10}, "--max-operations"},
      {{.solver_steps = 1, .use_cases = false}, "--max-solver-steps"},
      {{.solver_queries = 9, .use_cases = false}, "--max-queries"}};
  for (const auto& [limits, budget] : budgets) {
    const Verification verification = verified(catalogued("nln"), limits);
    ASSERT_EQ(verification.verdict, Verdict::undecided) << budget;
    EXPECT_GT(verification.unfinished.paths_left, 0U);
    EXPECT_TRUE(verification.unfinished.reasons.begin()->ends_with("raise " + budget));
  }
}

TEST(Verify, NeverProvesWhatFailsOnlyAtAnIrrationalInput) {
  EXPECT_EQ(verified(nln_rejecting([](const auto& s, const auto&) { return s.x1 * s.x1 == 2; })).verdict,
            Verdict::undecided);
}

TEST(Prover, AgreesWithTheWitnessesOnEveryCase) {
  Prover prover;
  for (const char* name : {"cohen-sutherland", "liang-barsky", "nln", "lssa", "lsa"}) {
    const CaseSet cases = Scope{}.cases(catalogued(name).problem());
    const auto from_paths = prover.tallies_by_case(catalogued(name), cases);
    const std::vector<Tally> from_witnesses = witness_tallies(catalogued(name));
    for (const std::size_t id : members_of(cases)) {
      ASSERT_EQ(from_paths[id], std::vector{from_witnesses[id]}) << name;
    }
  }
}

TEST(Prover, NeverLendsOneAlgorithmsProofToAnother) {
  Prover prover;
  EXPECT_EQ(verify(prover, catalogued("nln")).verdict, Verdict::proved);
  auto algorithm = nln_rejecting([](const auto& s, const auto&) { return s.x1 < s.x2; });
  EXPECT_THROW(verify(prover, algorithm), std::logic_error);
  algorithm.name = "rejects-rightwards";
  EXPECT_EQ(verify(prover, algorithm).verdict, Verdict::refuted);
}

// Claims take `moved` from a case's witness.
TEST(MovedEnds, AreTheSameThroughoutACase) {
  for (const ClipProblem& problem : {std::cref(segment_problem), std::cref(line_problem)}) {
    PathWalker walker(problem, {});
    const Solver::Stage stage(walker.solver());
    CaseSet seen;
    std::size_t paths_allowed = walker.limits().paths;
    const Gaps gaps = walker.walk(walker.domain().everything(), paths_allowed, [&] {
      const int moved = moved_ends(problem, walker.domain().input());
      seen |= walker.condition().cases;
      for (const std::size_t id : members_of(walker.condition().cases)) {
        ASSERT_EQ(moved_ends(problem, all_cases()[id].input()), moved) << id;
      }
    });
    EXPECT_TRUE(gaps.unfinished.none());
    EXPECT_EQ(seen, Scope{}.cases(problem));
  }
}

TEST(Algebra, RefusesAValueOfAnother) {
  Algebra one(1), other(1);
  EXPECT_THROW(one.variable(0) + other.variable(0), std::logic_error);
}

TEST(Algebra, AgreesWithRationalArithmetic) {
  Algebra algebra(12);
  std::mt19937 random(3);
  const Rationals point = random_numbers(random, algebra.variable_count(), 9, 101);
  for (int trial = 0; trial < 60; ++trial) {
    std::vector<std::pair<Symbolic, Rational>> values{{Symbolic(0.75), Rational(3, 4)}};
    for (std::size_t i = 0; i < 12; i += 5) values.emplace_back(algebra.variable(i), point[i]);
    for (int step = 0; step < 6; ++step) {
      const auto [a, exact_a] = values[random() % values.size()];
      const auto [b, exact_b] = values[random() % values.size()];
      const std::array<std::pair<Symbolic, Rational>, 3> results{
          {{a + b, exact_a + exact_b}, {a - b, exact_a - exact_b}, {a * b, exact_a * exact_b}}};
      values.push_back(exact_b != 0 && random() % 4 == 0 ? std::pair(a / b, exact_a / exact_b) : results[random() % 3]);
      ASSERT_EQ(algebra.evaluate(values.back().first, point), values.back().second);
    }
  }
}

}  // namespace
}  // namespace clipcount::analysis::testing
