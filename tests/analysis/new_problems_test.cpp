// A problem that the program does not have, defined as docs/architecture.md says. Nothing else is told of it.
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
  return TemplateAlgorithm(RayInWindow(), {.name = is_right ? "right" : "wrong", .source = "", .departures = ""},
                           [=]<class Num>(const Segment<Num>& s, const Window<Num>& w) -> std::optional<Segment<Num>> {
                             Slabs<Num> t{Num(0), is_right ? std::nullopt : std::optional(Num(1))};
                             if (!t.narrow(s.x1, s.x2, w.xmin, w.xmax) || !t.narrow(s.y1, s.y2, w.ymin, w.ymax))
                               return std::nullopt;
                             return Segment<Num>{t.entry(s.x1, s.x2), t.entry(s.y1, s.y2), t.exit(s.x1, s.x2),
                                                 t.exit(s.y1, s.y2)};
                           });
}

TEST(NewProblem, GetsItsExactClip) {
  EXPECT_EQ(exact_clip<Rational>(RayInWindow::problem, {{0, 0, 1, 2}, {-9, -9, 9, 6}}), (Rationals{0, 0, 3, 6}));
  EXPECT_FALSE(exact_clip<Rational>(RayInWindow::problem, {{2, 0, 3, 0}, {-1, -1, 1, 1}}));
}

TEST(NewProblem, IsProvedAndRefuted) {
  Prover prover;
  EXPECT_EQ(verify(prover, ray_clipper(true)).verdict, Verdict::proved);
  EXPECT_EQ(verify(prover, ray_clipper(false)).verdict, Verdict::refuted);
}

TEST(NewProblem, IsStressed) {
  StressSettings settings = default_stress_settings(NumberType::float64);
  settings.inputs = 10'000;
  for (const bool is_right : {true, false}) {
    Prover for_rays({.paths = 20});
    EXPECT_EQ(stress(for_rays, ray_clipper(is_right), settings).is_refuted(), !is_right);
  }
}

}  // namespace
}  // namespace clipcount::analysis::testing
