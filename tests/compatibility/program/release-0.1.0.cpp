// Uses every public header of release 0.1.0, as a user's program would, and prints what it gets.
#include <clipcount/core/about.hpp>
#include <clipcount/core/cohen_sutherland.hpp>
#include <clipcount/core/cohen_sutherland_3d.hpp>
#include <clipcount/core/cohen_sutherland_4d.hpp>
#include <clipcount/core/cohen_sutherland_repeat.hpp>
#include <clipcount/core/cohen_sutherland_slope.hpp>
#include <clipcount/core/cyrus_beck.hpp>
#include <clipcount/core/duvanenko.hpp>
#include <clipcount/core/geometry.hpp>
#include <clipcount/core/liang_barsky.hpp>
#include <clipcount/core/liang_barsky_3d.hpp>
#include <clipcount/core/liang_barsky_4d.hpp>
#include <clipcount/core/liang_barsky_frustum.hpp>
#include <clipcount/core/liang_barsky_line.hpp>
#include <clipcount/core/liang_barsky_slater.hpp>
#include <clipcount/core/liang_barsky_textbook.hpp>
#include <clipcount/core/lsa.hpp>
#include <clipcount/core/lssa.hpp>
#include <clipcount/core/matthes_drakopoulos.hpp>
#include <clipcount/core/midpoint.hpp>
#include <clipcount/core/min_max.hpp>
#include <clipcount/core/nln.hpp>
#include <clipcount/core/nln_unfolded.hpp>
#include <clipcount/core/optimal_tree.hpp>
#include <clipcount/core/polygon.hpp>
#include <clipcount/core/quickclip.hpp>
#include <clipcount/core/scalar.hpp>
#include <clipcount/core/skala.hpp>
#include <clipcount/core/slater_barsky.hpp>
#include <clipcount/core/sobkow.hpp>
#include <clipcount/core/space.hpp>
#include <clipcount/core/sutherland_hodgman.hpp>
#include <clipcount/core/view.hpp>
#include <clipcount/core/viewing.hpp>
#include <clipcount/core/weiler_atherton.hpp>
#include <clipcount/counted/convention.hpp>
#include <clipcount/counted/cost_model.hpp>
#include <clipcount/counted/counted.hpp>
#include <clipcount/counted/fault.hpp>
#include <clipcount/counted/measure.hpp>
#include <clipcount/counted/std_math.hpp>
#include <clipcount/counted/tally.hpp>
#include <clipcount/counted/trace.hpp>
#include <iostream>

namespace {

namespace cc = clipcount;
using Num = cc::Counted<double>;

void print(std::string_view name, const cc::Tally& tally) {
  std::cout << name << ':';
  for (const cc::Kind kind : cc::all_kinds) {
    if (tally[kind] != 0) std::cout << ' ' << cc::name_of(kind) << '=' << tally[kind];
  }
  std::cout << '\n';
}

template <class Clip>
void show(const cc::About& about, Clip clip) {
  const auto [visible, tally] = cc::measure(clip);
  std::cout << visible->x1.value() << ' ' << visible->y2.value() << ' ' << static_cast<int>(about.problem) << ' ';
  print(about.name, tally);
}

#define SHOW(name, ...) show(cc::about_##name, [&] { return cc::name<Num>(__VA_ARGS__); })

void show_segment_clippers() {
  const cc::Segment<Num> segment{-3, -2, 5, 2};
  const cc::Window<Num> window{-1, -2, 2, 1};
  SHOW(cohen_sutherland, segment, window);
  SHOW(cohen_sutherland_repeat, segment, window);
  SHOW(cohen_sutherland_slope, segment, window);
  SHOW(cyrus_beck, segment, window);
  SHOW(duvanenko, segment, window);
  SHOW(liang_barsky, segment, window);
  SHOW(liang_barsky_line, segment, window);
  SHOW(liang_barsky_slater, segment, window);
  SHOW(liang_barsky_textbook, segment, window);
  SHOW(lsa, segment, window);
  SHOW(lssa, segment, window);
  SHOW(matthes_drakopoulos, segment, window);
  SHOW(min_max, segment, window);
  SHOW(nln, segment, window);
  SHOW(nln_unfolded, segment, window);
  SHOW(optimal_tree, segment, window);
  SHOW(quickclip, segment, window);
  SHOW(skala, segment, window);
  SHOW(slater_barsky, segment, window);
  SHOW(sobkow, segment, window);
  SHOW(midpoint, segment, window, 0.25);

  const cc::Segment3<Num> spatial{0, 2, 1, -2, -3, 3};
  const cc::Segment4<Num> homogeneous{0, 2, 1, 1, -2, -3, 1, 3};
  SHOW(liang_barsky_3d, spatial);
  SHOW(cohen_sutherland_3d, spatial);
  SHOW(liang_barsky_frustum, spatial, cc::DepthRange<Num>{1, 2});
  SHOW(liang_barsky_4d, homogeneous);
  SHOW(cohen_sutherland_4d, homogeneous);
}

void show_geometry() {
  const cc::Polygon<double> triangle{{0, 0}, {2, 0}, {0, 2}}, square{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
  std::cout << cc::twice_signed_area(cc::sutherland_hodgman(triangle, square)) << ' '
            << cc::weiler_atherton(triangle, square).size() << '\n';

  const cc::Window<double> window{0, 0, 4, 2};
  const cc::Point<double> mapped = cc::ViewportMapping<double>(window, {0, 0, 8, 8})({1, 1});
  cc::Segment<double> segment{1, 2, 3, 4};
  const auto view = cc::view_of(segment, window).mirror_x().transpose().mirror_y().reverse();
  std::cout << cc::is_in_window(mapped, window) << ' ' << mapped.y << ' ' << view.x1 << ' ' << view.ymax << '\n';
}

void show_counting() {
  const cc::Measured<void> measured = cc::measure([] {
    cc::Code<Num> code = 1;
    code |= 2;
    const cc::Flag<Num> flag = std::abs(Num(-2)) > std::max(Num(1), 0.5);
    if (flag && case_of(code) == 3) static_cast<void>(std::fmin(Num(1) / 4, 2));
  });
  print("outcodes and functions", measured.tally);
  for (const cc::Convention& convention : cc::conventions()) {
    std::cout << convention.name << ' ' << convention.columns.front().name << ' '
              << convention.counts(measured.tally).front() << '\n';
  }
  const cc::CostModel<double> own = cc::weigh_columns<double>(*cc::find_convention("liang-barsky"), {1, 2, 8});
  std::cout << cc::unit_costs<double>().cost(measured.tally) << ' '
            << cc::bui_skala_costs<double>().cost(measured.tally) << ' ' << own.cost(measured.tally) << '\n';
  try {
    cc::measure([] { return cc::nln<Num>({-2, 0, 2, 0}, {-1, -1, 1, 1}); }, 2);
  } catch (const cc::Fault& fault) {
    print(fault.kind() == cc::FaultKind::over_budget ? fault.what() : "another fault", fault.tally());
  }
}

// A trace needs a number without infinities of its own.
struct Whole {
  explicit Whole(int number = 0) : value(number) {}
  friend Whole operator+(Whole a, Whole b) { return Whole(a.value + b.value); }
  friend std::ostream& operator<<(std::ostream& out, Whole number) { return out << number.value; }
  int value;
};

void show_trace() {
  const cc::Trace<Whole> trace;
  static_cast<void>(cc::Counted<Whole>(2) + 3);
  const cc::Step& step = trace.steps().front();
  std::cout << cc::name_of(step.kind) << ' ' << step.operands[0] << step.symbol << step.operands[1] << '='
            << step.result << '\n';
}

static_assert(cc::Scalar<Num> && cc::ScalarWithInfinity<double> && cc::default_budget > 0);

}  // namespace

int main() try {
  show_segment_clippers();
  show_geometry();
  show_counting();
  show_trace();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
