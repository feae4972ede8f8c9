// A small 2-D pipeline: place a shape in the world, clip it to a window, map it to a viewport. Each stage is counted.
#include <clipcount/core/sutherland_hodgman.hpp>
#include <clipcount/core/viewing.hpp>
#include <clipcount/counted/counted.hpp>
#include <iostream>

namespace {

using Num = clipcount::Counted<double>;
using Point = clipcount::Point<Num>;
using Polygon = clipcount::Polygon<Num>;

template <class Stage>
Polygon counted_stage(const char* name, Stage stage) {
  const auto [polygon, tally] = clipcount::measure(stage);
  std::cout << name << ':';
  for (const clipcount::Kind kind : clipcount::all_kinds) {
    if (tally[kind] > 0) std::cout << ' ' << name_of(kind) << '=' << tally[kind];
  }
  std::cout << '\n';
  return polygon;
}

template <class Map>
Polygon mapped(const Polygon& polygon, Map map) {
  Polygon image;
  for (const Point& vertex : polygon) image.push_back(map(vertex));
  return image;
}

}  // namespace

int main() try {
  const Polygon triangle{{0, 0}, {5, 0}, {0, 5}};
  const clipcount::Window<Num> window{0, 0, 4, 4};
  const Polygon border{{0, 0}, {4, 0}, {4, 4}, {0, 4}};

  // A rotation by the angle whose cosine is 0.8, then a translation.
  const auto place = [](const Point& p) { return Point{0.8 * p.x - 0.6 * p.y + 2, 0.6 * p.x + 0.8 * p.y + 1}; };
  const Polygon world = counted_stage("transform", [&] { return mapped(triangle, place); });
  const Polygon visible = counted_stage("clip", [&] { return clipcount::sutherland_hodgman(world, border); });
  const Polygon shown = counted_stage(
      "viewport", [&] { return mapped(visible, clipcount::ViewportMapping<Num>(window, {0, 0, 640, 480})); });
  for (const auto& [x, y] : shown) std::cout << x.value() << ' ' << y.value() << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
