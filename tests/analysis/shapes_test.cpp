// Boxes, rays and yes-or-no tests, with and without flat bounds, against a reference that tries candidate points.
#include <gtest/gtest.h>

#include "catalogue/adapter.hpp"
#include "catalogue/catalogue.hpp"
#include "proofs/verify.hpp"
#include "studies/rounding/stress.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

// The line can enter the box only at an end or in the plane of a face.
Clipped<Rational> reference_box_answer(const ClipProblem& problem, const Input<Rational>& input) {
  const std::size_t axes = input.dimension();
  const auto step = [&](std::size_t i) {
    return input.ends[axes + i] - (problem.subject.gives_step ? 0 : input.ends[i]);
  };
  std::set<Rational> times{0, 1};
  for (std::size_t i = 0; i < 2 * axes; ++i) {
    if (step(i % axes) != 0) times.insert((input.bounds[i] - input.ends[i % axes]) / step(i % axes));
  }
  std::vector<Rationals> inside;
  for (const Rational& t : times) {
    Rationals point;
    bool is_inside = t >= 0 && (problem.subject.gives_step || t <= 1);
    for (std::size_t i = 0; i < axes; ++i) {
      point.push_back(input.ends[i] + (t * step(i)));
      is_inside = is_inside && input.bounds[i] <= point[i] && point[i] <= input.bounds[axes + i];
    }
    if (is_inside) inside.push_back(point);
  }
  if (inside.empty()) return std::nullopt;
  Rationals ends = inside.front();
  ends.insert(ends.end(), inside.back().begin(), inside.back().end());
  return problem.is_yes_or_no() ? Rationals() : ends;
}

bool answers_as_the_reference(const Algorithm& algorithm, const Input<Rational>& input) {
  const auto run = run_exactly(algorithm, input);
  return !run.fault && run.clipped == reference_box_answer(algorithm.problem(), input);
}

Verdict verdict_held_to_the_reference(const Algorithm& algorithm) {
  const ClipProblem& problem = algorithm.problem();
  Prover prover;
  const Verification verification = verify(prover, algorithm);
  EXPECT_TRUE(verification.verdict != Verdict::proved || verification.evidence.queries.empty());
  for (const FaultGroup& fault : verification.faults) EXPECT_FALSE(answers_as_the_reference(algorithm, fault.input));
  std::mt19937 random(7);
  for (int trial = 0; trial < 1500 && verification.verdict == Verdict::proved; ++trial) {
    Input<Rational> input{random_numbers(random, problem.coordinate_count(), 1 + (trial % 3), 1),
                          Rationals(problem.dimension(), 0)};
    for (std::size_t axis = 0; axis < problem.dimension(); ++axis)
      input.bounds.emplace_back((problem.upright->may_be_flat ? 0 : 1) + (random() % 2));
    if (has_valid_ends(problem, input.ends)) {
      EXPECT_TRUE(answers_as_the_reference(algorithm, input)) << describe(input);
    }
  }
  return verification.verdict;
}

// The slab test for any of these problems. The comparison with this number takes < for <=, or the other way round.
template <class Definition>
struct SlippingSlabs : Definition {
  using Definition::signature;
  static constexpr std::size_t axes = signature.dimension();

  template <class Num>
  static auto call(int slip, const Num* ends, const Num* bounds) {
    const ClipProblem& problem = problem_with(signature.key);
    const auto is_less = [&](const Num& a, const Num& b) { return slip-- == 0 ? a <= b : a < b; };
    const auto step = [&](std::size_t i) {
      return problem.subject.gives_step ? ends[axes + i] : ends[axes + i] - ends[i];
    };
    Num enter(0), leave(problem.subject.gives_step ? HUGE_VAL : 1);
    bool is_visible = true;
    for (std::size_t i = 0; i < axes && is_visible; ++i) {
      if (step(i) == Num(0)) {
        is_visible = !is_less(ends[i], bounds[i]) && !is_less(bounds[axes + i], ends[i]);
        continue;
      }
      const std::size_t near = step(i) < Num(0) ? axes + i : i;
      const Num first = (bounds[near] - ends[i]) / step(i),
                last = (bounds[(near + axes) % (2 * axes)] - ends[i]) / step(i);
      if (is_less(enter, first)) enter = first;
      if (is_less(last, leave)) leave = last;
      is_visible = !is_less(leave, enter);
    }
    if constexpr (signature.is_yes_or_no()) {
      return as_optional<Num>(is_visible);
    } else {
      const auto at = [&](const Num& t, std::size_t i) { return ends[i] + (t * step(i)); };
      return is_visible ? std::optional(Segment3<Num>{at(enter, 0), at(enter, 1), at(enter, 2), at(leave, 0),
                                                      at(leave, 1), at(leave, 2)})
                        : std::nullopt;
    }
  }
};

template <Problem Key>
void expect_right_verdicts_on_mutants() {
  const ClipProblem& problem = problem_with(Key);
  std::mt19937 random(11);
  for (const bool may_be_flat : {false, true}) {
    const auto verdict_with = [&](int slip) {
      SCOPED_TRACE(fmt::format("{}, slip {}", problem.name, slip));
      const TemplateAlgorithm mutant(SlippingSlabs<DefinitionOf<Key>>(),
                                     {.name = "mutant", .source = "", .departures = ""}, slip);
      return verdict_held_to_the_reference(*mutant.copy_for(varied(problem, {.may_be_flat = may_be_flat})));
    };
    EXPECT_EQ(verdict_with(-1), Verdict::proved);
    for (int trial = 0; trial < 2; ++trial)
      EXPECT_EQ(verdict_with(static_cast<int>(random() % (3 * problem.dimension()))), Verdict::refuted);
  }
}

TEST(Mutants, OfABoxClipperAreRefuted) { expect_right_verdicts_on_mutants<Problem::box>(); }

TEST(Mutants, OfEachHitTestInThePlaneAreRefuted) {
  expect_right_verdicts_on_mutants<Problem::segment_hits_window>();
  expect_right_verdicts_on_mutants<Problem::ray_hits_window>();
}

TEST(Mutants, OfEachHitTestInSpaceAreRefuted) {
  expect_right_verdicts_on_mutants<Problem::segment_hits_box>();
  expect_right_verdicts_on_mutants<Problem::ray_hits_box>();
}

TEST(Shapes, OfTheCatalogueAreHeldToTheReference) {
  for (const Algorithm* entry : catalogue()) {
    if (!entry->problem().is_a_box() || has_cases(entry->problem()) || entry->problem().takes_polygon) continue;
    const std::unique_ptr<Algorithm> flat = entry->copy_for(varied(entry->problem(), {.may_be_flat = true}));
    flat->is_ieee = can_follow_ieee(entry);
    EXPECT_EQ(verdict_held_to_the_reference(*flat),
              entry->name == "williams" || entry->name == "slab-min-max" ? Verdict::refuted : Verdict::proved)
        << entry->name;
  }
}

// The orders of the crossings decide every branch, so they must allow just the paths that the solver does.
TEST(Shapes, HaveAsManyPathsAsZ3Finds) {
  for (const char* name : {"separating-axes", "liang-barsky-line", "cohen-sutherland"}) {
    const std::unique_ptr<Algorithm> flat =
        catalogued(name).copy_for(varied(catalogued(name).problem(), {.may_be_flat = true}));
    Prover by_orders, by_solver({.use_cases = false});
    ASSERT_TRUE(by_solver.explore(*flat).paths().gaps.unfinished.none()) << name;
    EXPECT_EQ(by_orders.explore(*flat).paths().paths.size(), by_solver.explore(*flat).paths().paths.size()) << name;
  }
}

TEST(Shapes, InOpenGlsVolumeAreHeldToTheReference) {
  const ClipProblem& opengl = varied(homogeneous_problem, {.has_opengl_depth = true});
  std::mt19937 random(5);
  for (const Algorithm* entry : exact_ones_for(homogeneous_problem, catalogue())) {
    const std::unique_ptr<Algorithm> form = form_for(opengl, *entry);
    for (int trial = 0; trial < 1000; ++trial) {
      const Input<Rational> input = random_volume_input(opengl, trial, random);
      ASSERT_EQ(run_exactly(*form, input).clipped, reference_volume_clip(opengl, input)) << describe(input);
      ASSERT_EQ(exact_clip(opengl, input), reference_volume_clip(opengl, input)) << describe(input);
    }
  }
}

double error_of_answer(const ClipProblem& problem, MachineNumbers ends, MachineNumbers bounds, RunEnd answer) {
  return ErrorMeasure(NumberType::int32)
      .of(machine_input(varied(problem, {.may_be_flat = true}), ends, bounds), {.end = answer});
}

TEST(Shapes, HaveAnErrorThatIsSmallOnlyWhereRoundingCouldMatter) {
  const ClipProblem& rays = problem_with(Problem::ray_hits_window);
  EXPECT_EQ(error_of_answer(rays, {-50, 0, 1, 0}, {0, 0, 100, 100}, RunEnd::miss), 151);     // along an edge
  EXPECT_EQ(error_of_answer(rays, {-50, 0, 1, 1}, {0, 0, 0, 100}, RunEnd::miss), 26);        // through a flat window
  EXPECT_EQ(error_of_answer(rays, {-50, 50, 1, -1}, {0, 0, 100, 100}, RunEnd::miss), 1);     // past a corner
  EXPECT_EQ(error_of_answer(rays, {-50, 0, -1, 0}, {0, 0, 100, 100}, RunEnd::visible), 50);  // pointing away
  EXPECT_EQ(error_of_answer(segment_problem, {-50, 50, 9, 50}, {0, 0, 0, 100}, RunEnd::miss), 10);
}

}  // namespace
}  // namespace clipcount::analysis::testing
