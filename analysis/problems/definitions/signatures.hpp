// The signature of each problem: the numbers that go in, the shape of what comes out, and how to call a clipper of it
// on plain arrays. The rest of a problem is its specification, in problems/list.cpp.
//
// The headers in this folder are also compiled with users' code, so they need only the public libraries.
#pragma once

#include <array>
#include <clipcount/core/about.hpp>
#include <clipcount/core/geometry.hpp>
#include <clipcount/core/polygon.hpp>
#include <clipcount/core/space.hpp>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace clipcount::analysis {

inline constexpr std::size_t most_axes = 4;

struct Signature {
  enum class Result : std::uint8_t { yes_or_no, two_points, list_of_points };

  Problem key;
  Result result;
  std::size_t axes, points, bounds;  // an input has the coordinates of its points, and then its bounds
  bool takes_vertices = false;  // the bounds are a polygon's, so a clipper's own signature does not fix their count
  bool takes_polygon = false;   // the points are a polygon's, and the same goes for their count

  [[nodiscard]] constexpr std::size_t dimension() const { return axes; }
  [[nodiscard]] constexpr std::size_t coordinate_count() const { return axes * points; }
  [[nodiscard]] constexpr std::size_t bound_count() const { return bounds; }
  [[nodiscard]] constexpr std::size_t vertex_count() const {
    return takes_vertices ? bounds / 2 : takes_polygon ? points : 0;
  }
  [[nodiscard]] constexpr bool has_sizes() const { return takes_vertices || takes_polygon; }
  [[nodiscard]] constexpr std::size_t number_count() const { return coordinate_count() + bounds; }
  [[nodiscard]] constexpr std::size_t fixed_coordinate_count() const { return takes_polygon ? 0 : coordinate_count(); }
  [[nodiscard]] constexpr std::size_t fixed_bound_count() const { return takes_vertices ? 0 : bounds; }
  [[nodiscard]] constexpr bool is_yes_or_no() const { return result == Result::yes_or_no; }

  // The most numbers that a result has. Only a list may have fewer.
  [[nodiscard]] constexpr std::size_t result_count() const {
    return axes * (is_yes_or_no() ? 0 : result == Result::two_points ? 2 : (4 * points) + 8);
  }
  [[nodiscard]] constexpr bool allows_result_of(std::size_t numbers) const {
    return result == Result::list_of_points ? numbers <= result_count() && numbers % axes == 0
                                            : numbers == result_count();
  }

  // The name of a user's function.
  [[nodiscard]] constexpr const char* function() const {
    return takes_polygon ? "clip_polygon" : is_yes_or_no() ? "hits" : "clip";
  }

  // The same for a window or a polygon with so many vertices, if it takes either.
  [[nodiscard]] constexpr Signature with_vertices(std::size_t count) const {
    return {
        key,          result, axes, takes_polygon ? count : points, takes_vertices ? 2 * count : bounds, takes_vertices,
        takes_polygon};
  }
};

template <class Struct, class Num, std::size_t... Index>
Struct struct_from(const Num* numbers, std::index_sequence<Index...> /*places*/) {
  return {numbers[Index]...};
}

// The answer yes, as a result without coordinates.
template <class Num>
struct Hit {};

template <class Num, class Result>
auto as_optional(Result result) {
  if constexpr (std::is_same_v<Result, bool>) {
    return result ? std::optional(Hit<Num>()) : std::nullopt;
  } else {
    return result;
  }
}

template <class Struct, class Num>
Struct struct_at(const Num* numbers) {
  return struct_from<Struct>(numbers, std::make_index_sequence<sizeof(Struct) / sizeof(Num)>());
}

template <class Vertex, class Num>
std::vector<Vertex> vertices_at(const Num* numbers, std::size_t count) {
  constexpr std::size_t axes = sizeof(Vertex) / sizeof(Num);
  std::vector<Vertex> vertices;
  vertices.reserve(count / axes);
  for (std::size_t first = 0; first < count; first += axes) vertices.push_back(struct_at<Vertex>(numbers + first));
  return vertices;
}

// A definition's `call` takes an input's points and its bounds as these two make them from so many numbers. A timed
// loop makes them before it starts. Numbers of a fixed count stay where they are.
struct FixedSizes {
  template <class Num>
  static const Num* subject_from(const Num* ends, std::size_t /*count*/) {
    return ends;
  }

  template <class Num>
  static const Num* window_from(const Num* bounds, std::size_t /*count*/) {
    return bounds;
  }
};

// A problem whose clippers take two points, and the bounds if it has any. Each of those types holds only Nums.
template <Problem Key, Signature::Result Result, template <class> class Points, template <class> class... Bounds>
struct CalledWith : FixedSizes {
  static constexpr Signature signature{Key, Result, sizeof(Points<char>) / 2, 2, (sizeof(Bounds<char>) + ... + 0)};

  template <class Clip, class Num>
  static constexpr bool can_call = std::is_invocable_v<Clip, Points<Num>, Bounds<Num>...>;

  // Returns what the clipper returns, but an optional Hit for a bool. `extra` is the tolerance of an approximate one.
  template <class Clip, class Num, class... Extra>
  static auto call(const Clip& clipper, const Num* ends, [[maybe_unused]] const Num* bounds, const Extra&... extra) {
    return as_optional<Num>(clipper(struct_at<Points<Num>>(ends), struct_at<Bounds<Num>>(bounds)..., extra...));
  }
};

// A problem whose clippers take a segment and the vertices of a window.
template <Problem Key>
struct ClipsToPolygon : FixedSizes {
  static constexpr Signature signature{Key, Signature::Result::two_points, 2, 2, 0, true};

  template <class Clip, class Num>
  static constexpr bool can_call = std::is_invocable_v<Clip, Segment<Num>, const Polygon<Num>&>;

  template <class Num>
  static Polygon<Num> window_from(const Num* bounds, std::size_t count) {
    return vertices_at<Point<Num>>(bounds, count);
  }

  template <class Clip, class Num>
  static auto call(const Clip& clipper, const Num* ends, const Polygon<Num>& window) {
    return clipper(struct_at<Segment<Num>>(ends), window);
  }
};

// A problem whose clippers take a polygon, and the bounds if it has any, and return a polygon.
template <Problem Key, template <class> class Vertex, template <class> class... Bounds>
struct ClipsPolygon : FixedSizes {
  static constexpr Signature signature{
      Key, Signature::Result::list_of_points, sizeof(Vertex<char>), 0, (sizeof(Bounds<char>) + ... + 0), false, true};

  template <class Clip, class Num>
  static constexpr bool can_call = std::is_invocable_v<Clip, std::vector<Vertex<Num>>, Bounds<Num>...>;

  template <class Num>
  static std::vector<Vertex<Num>> subject_from(const Num* ends, std::size_t count) {
    return vertices_at<Vertex<Num>>(ends, count);
  }

  // A result without vertices is a miss.
  template <class Clip, class Num>
  static std::optional<std::vector<Vertex<Num>>> call(const Clip& clipper, const std::vector<Vertex<Num>>& subject,
                                                      [[maybe_unused]] const Num* bounds) {
    std::vector<Vertex<Num>> result = clipper(subject, struct_at<Bounds<Num>>(bounds)...);
    return result.empty() ? std::nullopt : std::optional(std::move(result));
  }
};

// Some numbers of an input, in the type that a run uses. There are `count` of them, which `FixedCount` repeats unless
// it is 0.
template <std::size_t FixedCount, class Num, class From, class Convert>
auto numbers_as([[maybe_unused]] const From* numbers, [[maybe_unused]] std::size_t count, Convert convert) {
  if constexpr (FixedCount == 0) {
    std::vector<Num> converted(count);
    for (std::size_t i = 0; i != count; ++i) converted[i] = convert(numbers[i]);
    return converted;
  } else {
    std::array<Num, FixedCount> converted;
#pragma GCC unroll 8
    for (std::size_t i = 0; i != FixedCount; ++i) converted[i] = convert(numbers[i]);
    return converted;
  }
}

template <Problem Key, template <class> class... Arguments>
using Clips = CalledWith<Key, Signature::Result::two_points, Arguments...>;
template <Problem Key, template <class> class... Arguments>
using Hits = CalledWith<Key, Signature::Result::yes_or_no, Arguments...>;

using SegmentInWindow = Clips<Problem::segment, Segment, Window>;

// A user's `clip` or `hits` is taken to solve the first whose arguments it accepts.
using ProblemDefinitions = std::tuple<SegmentInWindow,                                          //
                                      Clips<Problem::line, Segment, Window>,                    //
                                      Clips<Problem::pyramid, Segment3>,                        //
                                      Clips<Problem::frustum, Segment3, DepthRange>,            //
                                      Clips<Problem::homogeneous, Segment4>,                    //
                                      Clips<Problem::opengl, Segment4>,                         //
                                      Clips<Problem::box, Segment3, Box>,                       //
                                      Hits<Problem::segment_hits_window, Segment, Window>,      //
                                      Hits<Problem::ray_hits_window, Ray, Window>,              //
                                      Hits<Problem::segment_hits_box, Segment3, Box>,           //
                                      Hits<Problem::ray_hits_box, Ray3, Box>,                   //
                                      ClipsToPolygon<Problem::convex>,                          //
                                      ClipsPolygon<Problem::polygon_rectangle, Point, Window>,  //
                                      ClipsPolygon<Problem::polygon_homogeneous, Point4>,       //
                                      ClipsPolygon<Problem::polygon_opengl, Point4>,            //
                                      ClipsPolygon<Problem::polygon_near, Point4>,              //
                                      ClipsPolygon<Problem::polygon_near_opengl, Point4>>;

inline constexpr auto all_signatures =
    std::apply([](auto... each) { return std::array{each.signature...}; }, ProblemDefinitions());

// Its place in the list.
constexpr std::size_t place_of_problem(Problem key) {
  std::size_t place = 0;
  while (all_signatures.at(place).key != key) ++place;
  return place;
}

template <Problem Key>
using DefinitionOf = std::tuple_element_t<place_of_problem(Key), ProblemDefinitions>;

template <class Num>
std::array<Num, 0> coordinates_of(const Hit<Num>& /*hit*/) {
  return {};
}

template <class Num>
std::array<Num, 4> coordinates_of(const Segment<Num>& s) {
  return {s.x1, s.y1, s.x2, s.y2};
}
template <class Num>
std::array<Num, 6> coordinates_of(const Segment3<Num>& s) {
  return {s.x1, s.y1, s.z1, s.x2, s.y2, s.z2};
}
template <class Num>
std::array<Num, 8> coordinates_of(const Segment4<Num>& s) {
  return {s.x1, s.y1, s.z1, s.w1, s.x2, s.y2, s.z2, s.w2};
}

template <class Num>
std::vector<Num> coordinates_of(const Polygon<Num>& polygon) {
  std::vector<Num> coordinates;
  coordinates.reserve(2 * polygon.size());
  for (const auto& [x, y] : polygon) {
    for (const Num* coordinate : {&x, &y}) coordinates.push_back(*coordinate);
  }
  return coordinates;
}

template <class Num>
std::vector<Num> coordinates_of(const Polygon4<Num>& polygon) {
  std::vector<Num> coordinates;
  coordinates.reserve(4 * polygon.size());
  for (const auto& [x, y, z, w] : polygon) {
    for (const Num* coordinate : {&x, &y, &z, &w}) coordinates.push_back(*coordinate);
  }
  return coordinates;
}

}  // namespace clipcount::analysis
