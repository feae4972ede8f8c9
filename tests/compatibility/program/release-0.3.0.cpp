// Uses what release 0.3.0 added to the public headers, as a user's program would, and prints what it gets.
#include <array>
#include <clipcount/core/branchless_ray.hpp>
#include <clipcount/core/cohen_sutherland_4d.hpp>
#include <clipcount/core/cohen_sutherland_box.hpp>
#include <clipcount/core/kay_kajiya.hpp>
#include <clipcount/core/kodituwakku.hpp>
#include <clipcount/core/liang_barsky_4d.hpp>
#include <clipcount/core/liang_barsky_box.hpp>
#include <clipcount/core/polyline.hpp>
#include <clipcount/core/separating_axes.hpp>
#include <clipcount/core/slab_min_max.hpp>
#include <clipcount/core/williams.hpp>
#include <clipcount/counted/counted.hpp>
#include <iostream>

namespace {

namespace cc = clipcount;
using Num = cc::Counted<double>;

template <class Clip>
void show(const cc::About& about, Clip clip) {
  const auto [answer, tally] = cc::measure(clip);
  std::cout << about.name << ", " << about.printed_name << ", " << about.publication << ": "
            << static_cast<int>(about.problem) << ' ' << answer << ' ' << tally[cc::Kind::compare] << ' '
            << tally[cc::Kind::div] << '\n';
}

#define SHOW_CLIP(name, ...) show(cc::about_##name, [&] { return cc::name<Num>(__VA_ARGS__)->y2.value(); })
#define SHOW_TEST(name, ...) show(cc::about_##name, [&] { return cc::name<Num>(__VA_ARGS__); })

void show_clippers() {
  const cc::Box<Num> box{-1, -2, 0, 2, 1, 4};
  const cc::Ray3<Num> ray{-3, -2, 1, 2, 1, 0.5};
  SHOW_CLIP(kodituwakku, {-3, -2, 5, 2}, {-1, -2, 2, 1});
  SHOW_CLIP(cohen_sutherland_box, {-3, -2, 1, 5, 2, 3}, box);
  SHOW_CLIP(liang_barsky_box, {-3, -2, 1, 5, 2, 3}, box);
  SHOW_TEST(separating_axes, {-3, -2, 5, 2}, {-1, -2, 2, 1});
  SHOW_TEST(branchless_ray, ray, box);
  SHOW_TEST(kay_kajiya, ray, box);
  SHOW_TEST(slab_min_max, ray, box);
  SHOW_TEST(williams, ray, box);
}

void show_depths() {
  const cc::Segment4<double> segment{0, 0, -3, 1, 0, 0, 1, 1};
  std::cout << cc::liang_barsky_4d<double, cc::DepthConvention::opengl>(segment)->z1 << ' '
            << cc::cohen_sutherland_4d<double, cc::DepthConvention::direct3d>(segment)->z1 << '\n';
}

void show_polyline() {
  const std::array<cc::Point<double>, 5> points{{{-2, 0}, {0, 0}, {0, 3}, {0.5, 3}, {0.5, 0}}};
  cc::clip_polyline<double>(points, {-1, -1, 1, 1}, [](const cc::VisibleRun<double>& run) {
    std::cout << run.first_segment << ' ' << run.first.x << ' ' << run.between.size() << ' ' << run.last.y << '\n';
  });
}

constexpr cc::Ray<int> in_the_plane{.x = 1, .y = 2, .dx = 3, .dy = 4};
static_assert(in_the_plane.dy == 4 && cc::Box<int>{} == cc::Box<int>{});
constexpr std::array problems{cc::Problem::box,
                              cc::Problem::opengl,
                              cc::Problem::segment_hits_window,
                              cc::Problem::ray_hits_window,
                              cc::Problem::segment_hits_box,
                              cc::Problem::ray_hits_box};
static_assert(static_cast<int>(problems.front()) == 7 && static_cast<int>(problems.back()) == 12);

}  // namespace

int main() try {
  show_clippers();
  show_depths();
  show_polyline();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
