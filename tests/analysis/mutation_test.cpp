// `verify` against an independent exact clipper, on seeded mutants of two clippers.
#include <gtest/gtest.h>

#include "cases/cases.hpp"
#include "catalogue/adapter.hpp"
#include "catalogue/entries.hpp"
#include "proofs/verify.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

// The clippers below number their comparisons and operands. A mutation changes the one at `site`.
struct Mutation {
  int site = 0;
  unsigned way = 0;

  template <class Num>
  [[nodiscard]] bool less(int at, const Num& a, const Num& b) const {
    if (at != site) return a < b;
    switch (way % 4) {
      case 0: return b < a;
      case 1: return a < b + Num(1);
      default: return a <= b;  // often harmless, so it comes up more
    }
  }

  template <class Num>
  [[nodiscard]] Num operand(int at, const Num& value, const Num& other) const {
    if (at != site) return value;
    return way % 2 == 0 ? other : value * Num(1);
  }
};

constexpr int sites = 16;

template <class Num>
std::optional<Segment<Num>> by_parameters(const Mutation& m, const Segment<Num>& s, const Window<Num>& w) {
  const Num dx = s.x2 - s.x1, dy = s.y2 - s.y1, none(0);
  Num enter(0), leave(1);
  const auto narrow = [&](int at, const Num& p, const Num& q) {
    if (p == none) return !m.less(at, q, none);
    const Num t = q / p;
    if (m.less(at + 1, p, none)) {
      if (m.less(at + 2, enter, t)) enter = t;
    } else if (m.less(at + 2, t, leave)) {
      leave = t;
    }
    return true;
  };
  const bool is_near = narrow(0, -dx, s.x1 - m.operand(12, w.xmin, w.xmax)) && narrow(3, dx, w.xmax - s.x1) &&
                       narrow(6, -dy, m.operand(13, s.y1, s.y2) - w.ymin) && narrow(9, dy, w.ymax - s.y1);
  if (!is_near || m.less(14, leave, enter)) return std::nullopt;
  return Segment<Num>{s.x1 + (enter * dx), s.y1 + (enter * dy), s.x1 + (leave * dx),
                      s.y1 + (m.operand(15, leave, enter) * dy)};
}

template <class Num>
std::optional<Segment<Num>> by_boundaries(const Mutation& m, Segment<Num> s, const Window<Num>& w) {
  // Moves whichever end is beyond one boundary. `u` is the axis across it.
  const auto cut = [&](int at, Num& u1, Num& v1, Num& u2, Num& v2, const Num& bound, bool is_upper) {
    const bool first = is_upper ? m.less(at, bound, u1) : m.less(at, u1, bound);
    const bool second = is_upper ? m.less(at + 1, bound, u2) : m.less(at + 1, u2, bound);
    if (first == second) return !first;
    const Num v = m.operand(at + 2, v1, v2) + ((v2 - v1) * (bound - u1) / (u2 - u1));
    (first ? u1 : u2) = m.operand(at + 3, bound, u1);
    (first ? v1 : v2) = v;
    return true;
  };
  const bool is_visible =
      cut(0, s.x1, s.y1, s.x2, s.y2, w.xmin, false) && cut(4, s.x1, s.y1, s.x2, s.y2, w.xmax, true) &&
      cut(8, s.y1, s.x1, s.y2, s.x2, w.ymin, false) && cut(12, s.y1, s.x1, s.y2, s.x2, w.ymax, true);
  return is_visible ? std::optional(s) : std::nullopt;
}

bool is_right_on(const Algorithm& mutant, const Input<Rational>& input) {
  const auto run = run_exactly(mutant, input);
  const Clipped<Rational> expected = reference_clip(segment_problem, input);
  return !run.fault && (run.clipped == expected || run.clipped == reversed(expected));
}

TEST(Mutants, GetTheVerdictThatAnIndependentClipperGives) {
  std::mt19937 random(12);
  std::map<Verdict, int> verdicts;
  for (int number = 0; number < 3 * sites; ++number) {
    const Mutation mutation{number % sites, static_cast<unsigned>(random())};
    const bool is_parametric = (number / sites + number) % 2 == 0;
    const TemplateAlgorithm mutant(SegmentInWindow(), about_nln, [=](const auto& segment, const auto& window) {
      return is_parametric ? by_parameters(mutation, segment, window) : by_boundaries(mutation, segment, window);
    });
    Prover prover({.solver_queries = 40});  // enough to refute; the right ones need none
    const Verification verification = verify(prover, mutant);
    ++verdicts[verification.verdict];
    for (const FaultGroup& fault : verification.faults) EXPECT_FALSE(is_right_on(mutant, fault.input)) << number;
    if (verification.verdict != Verdict::proved) continue;
    for (const Case& item : all_cases()) {
      ASSERT_TRUE(is_right_on(mutant, witness_for(item, test_windows()[item.id % 3]))) << number;
    }
  }
  EXPECT_EQ(verdicts[Verdict::undecided], 0);
  EXPECT_GE(verdicts[Verdict::proved], 10);
  EXPECT_GE(verdicts[Verdict::refuted], 20);
}

}  // namespace
}  // namespace clipcount::analysis::testing
