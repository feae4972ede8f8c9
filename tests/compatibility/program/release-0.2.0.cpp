// Uses what release 0.2.0 added to the public headers, as a user's program would, and prints what it gets.
#include <array>
#include <clipcount/core/branchless.hpp>
#include <clipcount/core/branchless_batch.hpp>
#include <clipcount/core/cohen_sutherland_frustum.hpp>
#include <clipcount/core/liang_barsky_slater_frustum.hpp>
#include <clipcount/core/optimal_tree_frustum.hpp>
#include <clipcount/core/select.hpp>
#include <clipcount/core/synthesized_mean.hpp>
#include <clipcount/core/synthesized_worst.hpp>
#include <clipcount/counted/std_math.hpp>
#include <iostream>

namespace {

namespace cc = clipcount;
using Num = cc::Counted<double>;

template <class Clip>
void show(const cc::About& about, Clip clip) {
  const auto [visible, tally] = cc::measure(clip);
  std::cout << about.name << ' ' << static_cast<int>(about.origin) << ' ' << about.warning.empty() << ' '
            << visible->x1.value() << ' ' << visible->y2.value() << ' ' << tally[cc::Kind::compare] << ' '
            << tally[cc::Kind::div] << '\n';
}

#define SHOW(name, ...) show(cc::about_##name, [&] { return cc::name<Num>(__VA_ARGS__); })

void show_clippers() {
  const cc::Segment<Num> segment{-3, -2, 5, 2};
  SHOW(synthesized_mean, segment, {-1, -2, 2, 1});
  SHOW(synthesized_worst, segment, {-1, -2, 2, 1});
  const cc::Segment3<Num> spatial{0, 2, 1, -2, -3, 3};
  SHOW(cohen_sutherland_frustum, spatial, {1, 2});
  SHOW(liang_barsky_slater_frustum, spatial, {1, 2});
  SHOW(optimal_tree_frustum, spatial, {1, 2});
}

void show_branchless() {
  std::cout << cc::about_branchless.name << ' ' << cc::branchless<Num>({-3, -2, 5, 2}, {-1, -2, 2, 1})->y2.value()
            << ' ' << cc::branchless<long double>({-3, -2, 5, 2}, {-1, -2, 2, 1})->y1;
  std::array<float, 2> x1{-3, 7}, y1{-2, 7}, x2{5, 8}, y2{2, 9};
  std::array<std::uint8_t, 2> visible{};
  const cc::SegmentSpans<float> parts{x1, y1, x2, y2};
  cc::branchless_batch<float>({x1, y1, x2, y2}, {-1, -2, 2, 1}, parts, visible);
  std::cout << ' ' << x1[0] << ' ' << y2[0] << ' ' << +visible[0] << ' ' << +visible[1] << '\n';
}

void show_selects() {
  const auto [chosen, tally] = cc::measure([] {
    const Num low = 1, high = 2;
    const cc::SelectMask<Num> is_ordered = low < high, is_large = high > 5;
    const Num least = cc::min(low, high), most = cc::max(low, 3.0);
    return cc::select(is_ordered & !is_large, least, most) + (std::isfinite(low) && !std::isnan(high) ? 1 : 0);
  });
  std::cout << chosen.value() << ' ' << tally[cc::Kind::compare] << ' ' << tally[cc::Kind::code_op] << '\n';
}

// A description was an aggregate of eight fields.
constexpr cc::About own{"own", cc::Problem::line, "source", false, "", false, "warning", cc::Origin::ours};
static_assert(own.origin != cc::Origin::generated && own.warning == "warning");

}  // namespace

int main() try {
  show_clippers();
  show_branchless();
  show_selects();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
