// Convex windows, against a clipper and a generator of inputs that share nothing with the product's.
#include <gtest/gtest.h>

#include "catalogue/adapter.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/entries.hpp"
#include "problems/convex/window.hpp"
#include "problems/machine/error_measure.hpp"
#include "proofs/verify.hpp"
#include "support/reference.hpp"
#include "support/slipping.hpp"

namespace clipcount::analysis::testing {
namespace {

const ClipProblem& convex_with(std::size_t sides) { return varied(problem_with(Problem::convex), {.sides = {sides}}); }

using Place = std::pair<Rational, Rational>;

Rational area_between(const Place& a, const Place& b, const Place& c) {
  return (a.first * (b.second - c.second)) + (b.first * (c.second - a.second)) + (c.first * (a.second - b.second));
}

std::vector<Place> places_in(const Rationals& numbers) {
  std::vector<Place> places;
  for (std::size_t x = 0; x < numbers.size(); x += 2) places.emplace_back(numbers[x], numbers[x + 1]);
  return places;
}

bool turns_left_everywhere(const std::vector<Place>& window) {
  for (std::size_t i = 0; i < window.size(); ++i) {
    for (std::size_t j = i + 1; j < window.size(); ++j) {
      for (std::size_t k = j + 1; k < window.size(); ++k) {
        if (area_between(window[i], window[j], window[k]) <= 0) return false;
      }
    }
  }
  return true;
}

// The candidates are the ends that are inside, and each point at which the border meets the line. A point is inside if
// the triangles that it makes with the edges add up to just the window.
Clipped<Rational> reference_convex_clip(const Input<Rational>& input) {
  const std::vector<Place> ends = places_in(input.ends), window = places_in(input.bounds);
  const auto area_from = [&](const Place& point) {
    Rational sum;
    for (std::size_t i = 0; i < window.size(); ++i)
      sum += abs(area_between(point, window[i], window[(i + 1) % window.size()]));
    return sum;
  };
  std::set<Place> points;
  for (const Place& end : ends) {
    if (area_from(end) == area_from(window[0])) points.insert(end);
  }
  for (std::size_t i = 0; i < window.size(); ++i) {
    const Place &from = window[i], &to = window[(i + 1) % window.size()];
    const Rational a = area_between(ends[0], ends[1], from), b = area_between(ends[0], ends[1], to);
    if (a == b || a * b > 0) continue;
    const Place point{((a * to.first) - (b * from.first)) / (a - b), ((a * to.second) - (b * from.second)) / (a - b)};
    if (!(point < std::min(ends[0], ends[1])) && !(std::max(ends[0], ends[1]) < point)) points.insert(point);
  }
  if (points.empty()) return std::nullopt;
  const Clipped<Rational> rising =
      Rationals{points.begin()->first, points.begin()->second, points.rbegin()->first, points.rbegin()->second};
  return ends[1] < ends[0] ? reversed(rising) : rising;
}

// Some of the corners of a small polygon, sheared, and two points of a grid. Very many of these are degenerate.
Input<Rational> random_convex_input(std::size_t sides, std::mt19937& random) {
  constexpr std::array<std::array<int, 2>, 12> corners{
      {{1, -4}, {3, -3}, {4, -1}, {4, 1}, {3, 3}, {1, 4}, {-1, 4}, {-3, 3}, {-4, 1}, {-4, -1}, {-3, -3}, {-1, -4}}};
  std::vector<std::array<int, 2>> chosen;
  std::ranges::sample(corners, std::back_inserter(chosen), static_cast<std::ptrdiff_t>(sides), random);
  std::ranges::rotate(chosen, chosen.begin() + static_cast<std::ptrdiff_t>(random() % chosen.size()));
  Input<Rational> input{random_numbers(random, 4, random() % 2 == 0 ? 4 : 9, 1), {}};
  for (const auto& [x, y] : chosen) input.bounds.insert(input.bounds.end(), {x, y});
  for (std::size_t x = 0; x < 4; x += 2) {
    if (random() % 4 == 0) std::copy_n(&input.bounds[2 * (random() % chosen.size())], 2, &input.ends[x]);
  }
  if (random() % 12 == 0) std::copy_n(input.ends.data(), 2, &input.ends[2]);
  const int shear = static_cast<int>(random() % 3) - 1;
  for (Rationals* numbers : {&input.ends, &input.bounds}) {
    for (std::size_t x = 0; x < numbers->size(); x += 2) (*numbers)[x] += (*numbers)[x + 1] * shear;
  }
  return input;
}

// The search, with each of its quantities alone as a product.
struct SearchUnderTest {
  explicit SearchUnderTest(std::size_t sides)
      : algebra(4 + (2 * sides)),
        search(convex_sign_search(sides)),
        quantities(search->quantities(convex_with(sides).variables(algebra).input)) {
    for (std::size_t i = 0; i < quantities.size(); ++i) products.push_back({.odd = {i}});
  }

  SignMask sign_at(std::size_t quantity, const Rationals& point) {
    return mask_of(algebra.evaluate(quantities[quantity], point).sign());
  }

  Algebra algebra;
  std::unique_ptr<SignSearch> search;
  std::vector<Symbolic> quantities;
  std::vector<QuantityProduct> products;
};

// If it ruled out the signs of a real input, a proof could miss that input.
TEST(ConvexSigns, AllowThoseOfEveryRealInput) {
  std::mt19937 random(1);
  for (std::size_t sides = 3; sides <= most_sides_in_a_proof; ++sides) {
    SearchUnderTest tested(sides);
    for (int trial = 0; trial < (sides <= 6 ? 1500 : 300); ++trial) {
      const Input<Rational> input = random_convex_input(sides, random);
      Rationals point = input.ends;
      point.insert(point.end(), input.bounds.begin(), input.bounds.end());
      std::vector<SignSearch::Requirement> signs;
      for (std::size_t i = 0; i < tested.quantities.size(); ++i)
        signs.push_back({&tested.products[i], tested.sign_at(i, point)});
      ASSERT_EQ(tested.search->find(signs), SignSearch::Found::an_input) << describe(input);
    }
  }
}

SignMask random_sign(unsigned zero_one_in, std::mt19937& random) {
  if (random() % zero_one_in == 0) return zero;
  return random() % 2 == 0 ? negative : positive;
}

// If it allowed signs that no input has, a worst case might never be reached.
TEST(ConvexSigns, GiveARealInputForWhateverTheyAllow) {
  std::mt19937 random(2);
  for (std::size_t sides = 3; sides <= most_sides_in_a_proof; ++sides) {
    SearchUnderTest tested(sides);
    std::vector<std::size_t> order(tested.quantities.size());
    std::iota(order.begin(), order.end(), 0);
    for (int trial = 0; trial < (sides <= 6 ? 400 : 60); ++trial) {
      const unsigned zero_one_in = trial % 2 == 0 ? 4 : 40;
      std::ranges::shuffle(order, random);
      std::vector<SignSearch::Requirement> signs;
      for (const std::size_t quantity : order) {
        signs.push_back({&tested.products[quantity], 0});
        do {
          signs.back().allowed = random_sign(zero_one_in, random);
        } while (tested.search->find(signs) == SignSearch::Found::none);
      }
      const Rationals point = tested.search->point().value();
      ASSERT_TRUE(turns_left_everywhere(places_in({point.begin() + 4, point.end()}))) << list_text(point);
      for (std::size_t i = 0; i < order.size(); ++i)
        ASSERT_EQ(tested.sign_at(order[i], point), signs[i].allowed) << list_text(point);
    }
  }
}

TEST(ConvexSigns, FollowProductsAndUnknownFactors) {
  std::mt19937 random(3);
  SearchUnderTest tested(5);
  std::deque<QuantityProduct> products;
  for (int trial = 0; trial < 300; ++trial) {
    const Input<Rational> input = random_convex_input(5, random);
    Rationals point = input.ends;
    point.insert(point.end(), input.bounds.begin(), input.bounds.end());
    const auto sign_at = [&](const QuantityProduct& product, const Rationals& at) {
      Rational value = product.sign;
      for (const std::size_t quantity : product.odd) value *= tested.algebra.evaluate(tested.quantities[quantity], at);
      return mask_of((value * abs(tested.algebra.evaluate(tested.quantities[product.even[0]], at))).sign());
    };
    const auto any = [&] { return random() % tested.quantities.size(); };
    std::vector<SignSearch::Requirement> signs;
    while (signs.size() < 12) {
      const QuantityProduct& product =
          products.emplace_back(QuantityProduct{random() % 2 == 0 ? 1 : -1, {any(), any()}, {any()}});
      signs.push_back({&product, sign_at(product, point)});
    }
    ASSERT_EQ(tested.search->find(signs), SignSearch::Found::an_input) << describe(input);
    const Rationals found = tested.search->point().value();
    for (const auto& [product, allowed] : signs) ASSERT_EQ(sign_at(*product, found), allowed);

    const QuantityProduct& unknown = products.emplace_back(QuantityProduct{.has_unknown_factor = true});
    signs.push_back({&unknown, negative});
    ASSERT_EQ(tested.search->find(signs), SignSearch::Found::perhaps);
  }
}

bool clips_to_convex_as_the_reference(const Algorithm& algorithm, const Input<Rational>& input) {
  const auto run = run_exactly(algorithm, input);
  const Clipped<Rational> expected = reference_convex_clip(input);
  return !run.fault && (run.clipped == expected || run.clipped == reversed(expected));
}

Verdict convex_verdict_held_to_the_reference(const Algorithm& algorithm, int trials) {
  Prover prover({.solver_queries = 10});
  const Verification verification = verify(prover, algorithm);
  for (const FaultGroup& fault : verification.faults) {
    EXPECT_TRUE(turns_left_everywhere(places_in(fault.input.bounds)));
    EXPECT_FALSE(clips_to_convex_as_the_reference(algorithm, fault.input)) << describe(fault.input);
  }
  std::mt19937 random(7);
  for (int trial = 0; trial < trials && verification.verdict == Verdict::proved; ++trial) {
    const Input<Rational> input = random_convex_input(algorithm.problem().vertex_count(), random);
    EXPECT_TRUE(clips_to_convex_as_the_reference(algorithm, input)) << describe(input);
  }
  return verification.verdict;
}

TEST(ConvexClippers, AreProvedForThreeToSixSides) {
  ASSERT_EQ(those_with_vertices(catalogue()).size(), 4U);
  for (const Algorithm* entry : those_with_vertices(catalogue())) {
    for (std::size_t sides = 3; sides <= 6; ++sides)
      EXPECT_EQ(convex_verdict_held_to_the_reference(*entry->copy_for(convex_with(sides)), 500), Verdict::proved)
          << entry->name;
  }
}

TEST(ConvexClippers, AgreeWithTheReferenceInLargeWindows) {
  for (const std::size_t sides : {9U, 31U, 256U}) {
    const ClipProblem& problem = convex_with(sides);
    for (std::size_t index = 0; index < 3000 / sides; ++index) {
      const Rationals numbers = problem.region->sample(2, index, 4, nullptr);
      const Input<Rational> input{{numbers.begin(), numbers.begin() + 4}, {numbers.begin() + 4, numbers.end()}};
      ASSERT_TRUE(sides > 31 || turns_left_everywhere(places_in(input.bounds)));
      ASSERT_EQ(problem.exact_answer(input), reference_convex_clip(input));
      for (const Algorithm* entry : those_with_vertices(catalogue()))
        ASSERT_EQ(run_exactly(*entry->copy_for(problem), input).clipped, problem.exact_answer(input)) << entry->name;
    }
  }
}

// Such a mutant is often still right, since two edges agree at their vertex. Each verdict is held to the reference.
TEST(Mutants, OfEachConvexClipperAgreeWithTheReference) {
  std::map<Verdict, int> verdicts;
  for_each_entry([&]<class Entry>(Entry /*entry*/, auto clip) {
    if constexpr (Entry::Definition::signature.takes_vertices) {
      for (std::size_t sides = 3; sides <= 5; ++sides) {
        for (int slip = 0; slip < 4 + (2 * static_cast<int>(sides)); ++slip) {
          const auto slipping = [=]<class Num>(const Segment<Num>& s, const Polygon<Num>& window) {
            comparisons_before_slip = slip;
            Polygon<Slipping<Num>> vertices;
            for (const auto& [x, y] : window) vertices.push_back({x, y});
            const auto part = clip(Segment<Slipping<Num>>{s.x1, s.y1, s.x2, s.y2}, vertices);
            return part ? std::optional(Segment<Num>{part->x1.value, part->y1.value, part->x2.value, part->y2.value})
                        : std::nullopt;
          };
          SCOPED_TRACE(fmt::format("{}, {} sides, slip {}", Entry::about.name, sides, slip));
          const TemplateAlgorithm mutant(typename Entry::Definition(), Entry::about, slipping);
          ++verdicts[convex_verdict_held_to_the_reference(*mutant.copy_for(convex_with(sides)), 400)];
        }
      }
    }
  });
  EXPECT_EQ(verdicts[Verdict::undecided], 0);
  EXPECT_GT(verdicts[Verdict::refuted], 60);
  EXPECT_GT(verdicts[Verdict::proved], 10);
}

// Moving the edge x + y = 100 by d along both axes moves its crossing with a level line by 2 d, and the result may be
// d from that.
TEST(ErrorMeasure, MovesEachEdgeOfAConvexWindow) {
  const MachineInput input =
      machine_input(convex_with(3), std::array{10, 30, 200, 30}, std::array{0, 0, 100, 0, 0, 100});
  const ErrorMeasure error(NumberType::int32);
  EXPECT_EQ(error.of(input, {{10, 30, 70, 30}, RunEnd::visible}), 0);
  EXPECT_EQ(error.of(input, {{10, 30, 82, 30}, RunEnd::visible}), 4);
  EXPECT_EQ(error.of(input, {{10, 30, 58, 30}, RunEnd::visible}), 4);
  EXPECT_EQ(error.of(input, {.end = RunEnd::miss}), 24);
}

TEST(ConvexWindows, OnMachineNumbersMayNotBeStarsOrClockwise) {
  const auto is_valid = [](std::vector<int> bounds) {
    return has_valid_bounds(machine_input(convex_with(bounds.size() / 2), std::array{0, 0, 1, 1}, bounds));
  };
  EXPECT_TRUE(is_valid({0, 0, 4, 0, 5, 3, 2, 5, -1, 3}));
  EXPECT_FALSE(is_valid({0, 0, 5, 3, -1, 3, 4, 0, 2, 5}));
  EXPECT_FALSE(is_valid({0, 0, 0, 4, 4, 0}));
  EXPECT_FALSE(is_valid({0, 0, 2, 0, 4, 0, 0, 4}));
}

}  // namespace
}  // namespace clipcount::analysis::testing
