// Problems that the program does not have, each defined as docs/architecture.md says. Nothing else is told of them.
#include <gtest/gtest.h>

#include "catalogue/adapter.hpp"
#include "proofs/verify.hpp"
#include "studies/rounding/stress.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

struct RayInWindow : CalledWith<Segment, Window> {
  enum Number : std::uint8_t { x, y, xmin, ymin, xmax, ymax };

  static constexpr ClipProblem problem{
      .key = Problem{100},
      .name = "ray",
      .inputs_in_words = "every real ray and every window with area",
      .axes = "xy",
      .ranges = {{"xmin", "xmax", -1, 1}, {"ymin", "ymax", -1, 1}},
      .boundaries = {at_least('L', x, {xmin}), at_most('R', x, {xmax}), at_least('B', y, {ymin}),
                     at_most('T', y, {ymax})},
      .stops_at_p2 = false,
      .shortcuts = {ClipProblem::Shortcut::cases},
      .reference_algorithm = "",
  };
};

template <class Num>
struct Cuboid {
  Num xmin, ymin, zmin, xmax, ymax, zmax;
};

struct SegmentInCuboid : CalledWith<Segment3, Cuboid> {
  enum Number : std::uint8_t { x, y, z, xmin, ymin, zmin, xmax, ymax, zmax };

  static constexpr ClipProblem problem{
      .key = Problem{101},
      .name = "cuboid",
      .inputs_in_words = "every real segment and every box with volume",
      .axes = "xyz",
      .ranges = {{"xmin", "xmax", -1, 1}, {"ymin", "ymax", -1, 1}, {"zmin", "zmax", -1, 1}},
      .boundaries = {at_least('L', x, {xmin}), at_most('R', x, {xmax}), at_least('B', y, {ymin}),
                     at_most('T', y, {ymax}), at_least('H', z, {zmin}), at_most('Y', z, {zmax})},
      .reference_algorithm = "",
  };
};

// The values of t for which a line is between one pair of planes after another.
template <class Num>
struct Slabs {
  std::optional<Num> enters, leaves;

  bool narrow(const Num& from, const Num& to, const Num& low, const Num& high) {
    if (from == to) return !(from < low) && !(high < from);
    const bool rises = from < to;
    const Num first = ((rises ? low : high) - from) / (to - from), last = ((rises ? high : low) - from) / (to - from);
    if (!enters || *enters < first) enters = first;
    if (!leaves || last < *leaves) leaves = last;
    return !(*leaves < *enters);
  }
  [[nodiscard]] Num entry(const Num& from, const Num& to) const {
    return from + (enters.value_or(Num(0)) * (to - from));
  }
  [[nodiscard]] Num exit(const Num& from, const Num& to) const {
    return from + (leaves.value_or(Num(0)) * (to - from));
  }
};

// The wrong one stops at P2.
auto ray_clipper(bool is_right) {
  return ExactTemplate(RayInWindow(), {.name = is_right ? "right" : "wrong", .source = "", .departures = ""},
                       [=]<class Num>(const Segment<Num>& s, const Window<Num>& w) -> std::optional<Segment<Num>> {
                         Slabs<Num> t{Num(0), is_right ? std::nullopt : std::optional(Num(1))};
                         if (!t.narrow(s.x1, s.x2, w.xmin, w.xmax) || !t.narrow(s.y1, s.y2, w.ymin, w.ymax))
                           return std::nullopt;
                         return Segment<Num>{t.entry(s.x1, s.x2), t.entry(s.y1, s.y2), t.exit(s.x1, s.x2),
                                             t.exit(s.y1, s.y2)};
                       });
}

// The wrong one takes the top for the far side.
auto cuboid_clipper(bool is_right) {
  return ExactTemplate(SegmentInCuboid(), {.name = is_right ? "right" : "wrong", .source = "", .departures = ""},
                       [=]<class Num>(const Segment3<Num>& s, const Cuboid<Num>& c) -> std::optional<Segment3<Num>> {
                         Slabs<Num> t{Num(0), Num(1)};
                         if (!t.narrow(s.x1, s.x2, c.xmin, c.xmax) || !t.narrow(s.y1, s.y2, c.ymin, c.ymax) ||
                             !t.narrow(s.z1, s.z2, c.zmin, is_right ? c.zmax : c.ymax))
                           return std::nullopt;
                         return Segment3<Num>{t.entry(s.x1, s.x2), t.entry(s.y1, s.y2), t.entry(s.z1, s.z2),
                                              t.exit(s.x1, s.x2),  t.exit(s.y1, s.y2),  t.exit(s.z1, s.z2)};
                       });
}

TEST(NewProblems, GetTheirExactClipAndTheirColumns) {
  EXPECT_EQ(exact_clip<Rational>(RayInWindow::problem, {{0, 0, 1, 2}, {-9, -9, 9, 6}}), (Rationals{0, 0, 3, 6}));
  EXPECT_FALSE(exact_clip<Rational>(RayInWindow::problem, {{2, 0, 3, 0}, {-1, -1, 1, 1}}));
  EXPECT_EQ(exact_clip<Rational>(SegmentInCuboid::problem, {{-2, 0, 0, 6, 4, 8}, {0, 0, 0, 9, 9, 6}}),
            (Rationals{0, 1, 2, 4, 3, 6}));
  EXPECT_EQ(joined(bound_names(SegmentInCuboid::problem), ","), "xmin,ymin,zmin,xmax,ymax,zmax");
}

TEST(NewProblems, AreProvedAndRefuted) {
  Prover prover;
  EXPECT_EQ(verify(prover, ray_clipper(true)).verdict, Verdict::proved);
  EXPECT_EQ(verify(prover, ray_clipper(false)).verdict, Verdict::refuted);

  // Twelve variables. The condition leaves few enough paths for the solver.
  Prover upright({}, Jobs(), {.given = Preconditions("x1 = x2, y1 = y2", "")});
  EXPECT_EQ(verify(upright, cuboid_clipper(true)).verdict, Verdict::proved);
  const Verification wrong = verify(upright, cuboid_clipper(false));
  ASSERT_EQ(wrong.verdict, Verdict::refuted);
  EXPECT_NE(wrong.faults[0].input.bounds[4], wrong.faults[0].input.bounds[5]);
}

TEST(NewProblems, AreStressed) {
  StressSettings settings = default_stress_settings(NumberType::float64);
  settings.inputs = 10'000;
  for (const bool is_right : {true, false}) {
    Prover for_rays({.paths = 20}), for_cuboids({.paths = 20});
    EXPECT_EQ(stress(for_rays, ray_clipper(is_right), settings).is_refuted(), !is_right);
    EXPECT_EQ(stress(for_cuboids, cuboid_clipper(is_right), settings).is_refuted(), !is_right);
  }
}

}  // namespace
}  // namespace clipcount::analysis::testing
