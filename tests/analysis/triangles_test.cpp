// The parts on which a verdict about a polygon clipper rests, each against a reference that shares nothing with it.
#include <gtest/gtest.h>
#include <random>
#include <set>

#include "catalogue/catalogue.hpp"
#include "problems/machine/error_measure.hpp"
#include "problems/machine/promises.hpp"
#include "problems/polygon/aimed_polygons.hpp"
#include "problems/polygon/outline.hpp"
#include "proofs/prover.hpp"
#include "proofs/witness.hpp"

namespace clipcount::analysis::testing {
namespace {

const ClipProblem& triangle_problem() { return problem_with(Problem::polygon_rectangle); }

const ClipProblem& polygon_problem(std::size_t sides) { return varied(triangle_problem(), with_sides({}, {sides})); }

Rationals random_ring(std::size_t vertices, int reach, std::mt19937& random) {
  Rationals ring;
  while (ring.size() < 2 * vertices) ring.emplace_back(static_cast<int>(random() % (2 * reach + 1)) - reach);
  return ring;
}

// By the edges that cross the ray to the right of the point.
int winding_round(double x, double y, const Rationals& ring) {
  int winding = 0;
  for (std::size_t i = 0; i < ring.size(); i += 2) {
    const auto number = [&](std::size_t place) { return ring[(i + place) % ring.size()].nearest_double(); };
    const double x1 = number(0), y1 = number(1), x2 = number(2), y2 = number(3);
    if ((y1 < y) != (y2 < y) && x1 + ((y - y1) * (x2 - x1) / (y2 - y1)) > x) winding += y1 < y2 ? 1 : -1;
  }
  return winding;
}

// The points are finer than any cell that the lines between points of a 3 by 3 grid leave, and are on none of the
// lines.
bool winds_alike(const Rationals& ring, const Rationals& other) {
  for (int column = -24; column < 24; ++column) {
    for (int row = -24; row < 24; ++row) {
      const double x = (column + 0.31) / 24, y = (row + 0.47) / 24;
      if (winding_round(x, y, ring) != winding_round(x, y, other)) return false;
    }
  }
  return true;
}

TEST(Outlines, AreTheSameJustIfTheyWindAlike) {
  std::mt19937 random(1);
  int alike = 0;
  for (std::size_t trial = 0; trial < 3000; ++trial) {
    const Rationals ring = random_ring(2 + (trial % 4), 1, random);
    Rationals other = ring;
    const Rationals more = random_ring(1 + (trial % 3), 1, random);
    other.insert(other.begin() + (2 * static_cast<std::ptrdiff_t>(random() % 3)), more.begin(), more.end());
    const bool is_same = is_same_outline(ring, other, false, 2, {});
    ASSERT_EQ(is_same, winds_alike(ring, other)) << list_text(ring) << " and " << list_text(other);
    alike += is_same ? 1 : 0;
  }
  EXPECT_GT(alike, 300);
}

class TriangleSigns : public ::testing::Test {
 protected:
  PathWalker walker_{triangle_problem(), {}};
  Domain& domain_ = walker_.domain();
  Solver::Stage stage_{walker_.solver()};
  std::vector<Symbolic> quantities_ =
      triangle_problem().region->sign_search(triangle_problem())->quantities(domain_.input());
  std::mt19937 random_{1};

  Condition with_sign(const Condition& condition, const Symbolic& quantity, int sign) {
    return domain_.narrowed(condition, domain_.constraint(quantity, mask_of(sign)));
  }
};

// A proof would be false if the search ruled out a triangle that exists.
TEST_F(TriangleSigns, AllowEveryRealTriangle) {
  ASSERT_EQ(quantities_.size(), 32U);
  for (int trial = 0; trial < 20'000; ++trial) {
    const Rationals point =
        triangle_problem().upright->variables_for({random_ring(3, 2 + (trial % 5), random_), {-1, -1, 1, 2}});
    Condition condition = domain_.everything();
    for (const Symbolic& quantity : quantities_)
      condition = with_sign(condition, quantity, domain_.algebra().evaluate(quantity, point).sign());
    ASSERT_TRUE(walker_.is_possible(condition)) << list_text(point);
  }
}

// A worst case would be too high if the search allowed one that does not.
TEST_F(TriangleSigns, AllowOnlyThoseThatZ3Finds) {
  for (int trial = 0; trial < 300; ++trial) {
    Condition condition = domain_.everything();
    std::ranges::shuffle(quantities_, random_);
    for (const Symbolic& quantity : quantities_) {
      std::array signs{-1, 1, 0};
      std::shuffle(signs.begin(), signs.end() - (random_() % 4 == 0 ? 0 : 1), random_);
      const auto is_allowed = [&](int sign) { return walker_.is_possible(with_sign(condition, quantity, sign)); };
      condition = with_sign(condition, quantity, *std::ranges::find_if(signs, is_allowed));
    }
    ASSERT_TRUE(walker_.solver().solve(condition.constraints).has_value());
  }
  EXPECT_TRUE(walker_.solver().evidence().queries.empty());
}

// sutherland-hodgman makes no cut at a vertex that is on a side, so its paths need that vertex's coordinate put in.
TEST(TrianglePaths, HoldEveryConcreteRun) {
  for (const char* name : {"sutherland-hodgman", "liang-barsky-polygon"}) {
    Prover prover;
    const AlgorithmPaths& walked = prover.explore(catalogued(name)).paths();
    ASSERT_TRUE(walked.gaps.unfinished.none());
    std::set<std::vector<bool>> answers;
    for (const ExecutionPath& path : walked.paths) answers.insert(path.run.answers);
    std::mt19937 random(2);
    for (int trial = 0; trial < 20'000; ++trial) {
      const Input<Rational> input{random_ring(3, 2 + (trial % 5), random), {-1, -1, 1, 2}};
      ASSERT_TRUE(answers.contains(run_exactly(catalogued(name), input).answers))
          << name << " " << list_text(input.ends);
    }
  }
}

TEST(AimedPolygons, ReachTheHardPlaces) {
  const auto samples_of = [](const ClipProblem& problem) {
    return simplest_samples(PathWalker(problem, {}).domain(), SIZE_MAX);
  };
  for (const auto& [key, most] :
       {std::pair(Problem::polygon_rectangle, 7U), {Problem::polygon_homogeneous, 9U}, {Problem::polygon_opengl, 9U}}) {
    const ClipProblem& problem = problem_with(key);
    EXPECT_TRUE(std::ranges::any_of(samples_of(problem), [&, most = most](const Input<Rational>& input) {
      return problem.exact_answer(input).value_or(Rationals()).size() == most * problem.dimension();
    })) << problem.name;
  }
  std::map<std::string, int> found;
  for (const Input<Rational>& input : samples_of(polygon_problem(8))) {
    const Rationals& bounds = input.bounds;
    const Clipped<Rational> exact = polygon_problem(8).exact_answer(input);
    const Rational window = (bounds[2] - bounds[0]) * (bounds[3] - bounds[1]);
    int corners_held = 0;
    for (const auto& [x, y] : {std::pair(0U, 1U), {2U, 1U}, {2U, 3U}, {0U, 3U}}) {
      const auto beyond = [&](std::size_t i) { return bounds[i].nearest_double() + (i < 2 ? -1.49 : 1.51); };
      corners_held += std::abs(winding_round(beyond(x), beyond(y), input.ends));
    }
    found["concave"] += is_convex_ring(ends_of(nearest_input(polygon_problem(8), input))) ? 0 : 1;
    found["holding the window"] += exact && area_of_ring(*exact) == window ? 1 : 0;
    found["wrapped round it"] += !exact && corners_held >= 2 ? 1 : 0;
  }
  for (const auto& [kind, count] : found) EXPECT_GE(count, 10) << kind;
}

TEST(SimpleRings, MayGoStraightOnButNotTouch) {
  EXPECT_TRUE(is_simple_ring(Rationals{0, 0, 1, 0, 2, 0, 2, 2}));
  EXPECT_FALSE(is_simple_ring(Rationals{0, 0, 2, 2, 2, 0, 0, 2}));
  EXPECT_FALSE(is_simple_ring(Rationals{0, 0, 2, 0, 1, 0, 1, 2}));
  EXPECT_FALSE(is_simple_ring(Rationals{0, 0, 4, 0, 4, 4, 2, 0, 0, 4}));
  EXPECT_FALSE(is_simple_ring(Rationals{0, 0, 2, 0, 2, 0, 0, 2}));
}

using Whole = std::vector<MachineNumber>;

MachineRun run_with(const Whole& vertices) {
  return {.end = vertices.empty() ? RunEnd::miss : RunEnd::visible, .vertices = vertices};
}

double error_of(const Whole& subject, const Whole& result) {
  return ErrorMeasure(NumberType::int32)
      .of(machine_input(triangle_problem(), subject, Whole{0, 0, 900, 900}), run_with(result));
}

TEST(PolygonError, IsTheWidthOfWhatIsWrong) {
  const Whole square{100, 100, 1000, 100, 1000, 800, 100, 800};
  EXPECT_EQ(error_of(square, {100, 100, 900, 100, 900, 800, 100, 800}), 0);
  EXPECT_EQ(error_of(square, {900, 800, 900, 0, 900, 100, 100, 100, 100, 100, 100, 800}), 0);  // turned, with a spike
  EXPECT_EQ(error_of(square, {100, 130, 900, 130, 900, 800, 100, 800}), 30);
  EXPECT_EQ(error_of(square, {100, 100, 900, 100, 900, 800, 100, 800, 100, 100, 900, 100, 900, 800, 100, 800}),
            error_of(square, {}));
  EXPECT_GE(error_of(square, {}), 500);
  EXPECT_GE(error_of(square, {100, 100, 900, 100, 900, 800, 160, 800, 100, 740}), 15);  // a corner is cut off
  EXPECT_LE(error_of({0, 0, 900, 899, 899, 900}, {}), 1);                               // a sliver is lost
}

TEST(PolygonPromises, CountAreaAndVertices) {
  const auto breaks = [](Promise promise, const Whole& subject, const Whole& result) {
    const ErrorMeasure error(NumberType::int32);
    return PromiseJudge(error, NumberType::int32, 4)
        .is_broken(promise, {machine_input(triangle_problem(), subject, Whole{0, 0, 9, 9}), run_with(result)});
  };
  const Whole triangle{1, 1, 5, 1, 1, 5}, square{1, 1, 5, 1, 5, 5, 1, 5}, dart{1, 1, 5, 1, 2, 2, 1, 5};
  EXPECT_FALSE(breaks(Promise::has_area, triangle, triangle));
  EXPECT_FALSE(breaks(Promise::has_area, triangle, {}));
  EXPECT_FALSE(breaks(Promise::has_area, triangle, {0, 0, 2, 2, 2, 0, 0, 2}));  // its two halves only add up to 0
  EXPECT_TRUE(breaks(Promise::has_area, triangle, {0, 0, 9, 0, 9, 9, 9, 0}));
  EXPECT_TRUE(breaks(Promise::inside, triangle, {1, 1, 5, 1, 1, 10}));
  for (const auto& [subject, most] : {std::pair(triangle, 7U), {square, 8U}, {dart, 12U}}) {
    EXPECT_FALSE(breaks(Promise::vertex_count, subject, Whole(std::size_t{2} * most)));
    EXPECT_TRUE(breaks(Promise::vertex_count, subject, Whole(std::size_t{2} * (most + 1))));
  }
}

}  // namespace
}  // namespace clipcount::analysis::testing
