#include "problems/convex/window.hpp"

#include <numbers>
#include <set>

#include "base/bad_input.hpp"
#include "base/number_text.hpp"
#include "problems/convex/aimed_inputs.hpp"
#include "problems/polygon_shape.hpp"

namespace clipcount::analysis {
namespace {

// Its edges touch the unit circle, and the first is level, so four sides give the usual window. The vertices are
// rounded to 7 decimals, which leaves 1024 of them convex.
Rationals regular_polygon(std::size_t sides) {
  constexpr int scale = 10'000'000;
  const double half_step = std::numbers::pi / static_cast<double>(sides), radius = scale / std::cos(half_step);
  Rationals vertices;
  for (std::size_t i = 0; i < sides; ++i) {
    const double angle = ((2 * static_cast<double>(i)) - 1) * half_step;
    for (const double coordinate : {std::sin(angle), -std::cos(angle)})
      vertices.emplace_back(static_cast<int>(std::lround(radius * coordinate)), scale);
  }
  return vertices;
}

// Calls `visit` with three vertices at a time, which must all turn left. Turns between neighbours would allow a star.
// So each vertex must also be left of the first edge, and the vertices must come in order as seen from the first.
template <class Num, class Visit>
bool for_all_turns(std::span<const Num> bounds, Visit visit) {
  const auto vertex = [&](std::size_t i) { return &bounds[2 * i % bounds.size()]; };
  const std::size_t sides = bounds.size() / 2;
  for (std::size_t i = 0; i < sides; ++i) {
    if (!visit(vertex(i), vertex(i + 1), vertex(i + 2))) return false;
    if (i >= 3 && !(visit(vertex(0), vertex(1), vertex(i)) && visit(vertex(0), vertex(i - 1), vertex(i)))) return false;
  }
  return true;
}

class ConvexRegion final : public ClipRegion {
 public:
  explicit ConvexRegion(std::size_t count) {
    axes = "xy";
    has_vertices = true;
    default_bounds = regular_polygon(count);
    sample_count = std::min<std::size_t>(2000, 100'000 / count);
    for (std::size_t i = 1; i <= count; ++i) {
      bound_names.insert(bound_names.end(), {fmt::format("wx{}", i), fmt::format("wy{}", i)});
      sides.push_back({static_cast<char>('a' + ((i - 1) % 26)), fmt::format("edge {}", i)});
    }
    words.is_sampled = "The means are sampled";
    words.if_invalid = "and still strictly convex once it is rounded";
  }

  [[nodiscard]] Rationals clearances(const Rational* point, const Rationals& bounds) const override {
    return left_of_each_edge(point, bounds);
  }
  [[nodiscard]] std::vector<Symbolic> clearances(const Symbolic* point,
                                                 const std::vector<Symbolic>& bounds) const override {
    return left_of_each_edge(point, bounds);
  }

  [[nodiscard]] Variables variables(Algebra& algebra, std::size_t /*points*/) const override {
    Variables all{fmt::format("P1 and P2 are {}, and the window's vertices are {}.", variables_from(0, 4),
                              variables_from(4, bound_names.size()))};
    for (std::size_t i = 0; i < algebra.variable_count(); ++i)
      (i < 4 ? all.input.ends : all.input.bounds).push_back(algebra.variable(i));
    std::set<Algebra::Handle> known;
    for_all_turns<Symbolic>(all.input.bounds, [&](const auto*... vertices) {
      const Symbolic turn = left_by(vertices...);
      if (known.insert(algebra.handle_of(turn)).second) all.conditions.emplace_back(turn, positive);
      return true;
    });
    return all;
  }

  [[nodiscard]] Rationals sample(std::size_t /*points*/, std::size_t index, int reach,
                                 const std::function<int()>& /*draw*/) const override {
    Dice dice(static_cast<unsigned>(index));
    const std::vector<double> window = lattice_window(sides.size(), reach, dice);
    Rationals numbers;
    for (const double end : ends_aimed_at(window, dice)) numbers.emplace_back(end);
    for (const double bound : window) numbers.emplace_back(bound);
    return numbers;
  }

  [[nodiscard]] std::unique_ptr<SignSearch> sign_search(const ClipProblem& /*problem*/) const override {
    return convex_sign_search(sides.size());
  }

  // Four numbers are a rectangle. Any other window is read as WKT, and comes through convex_ring_from.
  [[nodiscard]] Rationals parse_bounds(const std::string& text, std::string_view what) const override {
    if (split(text, ",").size() > 4)
      throw BadInput("{} takes a rectangle's four numbers, or a polygon as in 'POLYGON ((0 0, 4 0, 0 4, 0 0))'", what);
    return convex_ring_from(border_of(parse_ranges(text, what, {"xmin", "ymin", "xmax", "ymax"}, false, "")), what)
        .bounds;
  }

  [[nodiscard]] std::string bounds_text(const std::string& list) const override {
    const Strings numbers = split(list, ",");
    Strings vertices;
    for (std::size_t x = 0; x < numbers.size(); x += 2) vertices.push_back(numbers[x] + " " + numbers[x + 1]);
    return fmt::format("POLYGON (({}, {}))", joined(vertices, ", "), vertices.front());
  }

  [[nodiscard]] bool are_valid_bounds(std::span<const MachineNumber> bounds) const override {
    return for_all_turns(bounds, [](const auto*... vertices) { return sign_of_left_by(vertices...) > 0; });
  }

  [[nodiscard]] bool leaves_out(std::span<const MachineNumber> point,
                                std::span<const MachineNumber> bounds) const override {
    for (std::size_t x = 0; x < bounds.size(); x += 2) {
      if (sign_of_left_by(&bounds[x], &bounds[(x + 2) % bounds.size()], point.data()) < 0) return true;
    }
    return false;
  }

  // All the regular polygons share one space, so that their counts can be compared.
  [[nodiscard]] Rationals default_space(const Rationals& bounds) const override {
    Rationals box = default_window();
    for (std::size_t i = 0; bounds != default_bounds && i < bounds.size(); ++i) {
      box[i % 2] = i < 2 ? bounds[i] : std::min(box[i % 2], bounds[i]);
      box[2 + (i % 2)] = i < 2 ? bounds[i] : std::max(box[2 + (i % 2)], bounds[i]);
    }
    return space_around(box, 3);
  }

 private:
  template <class Num>
  static std::vector<Num> left_of_each_edge(const Num* point, const std::vector<Num>& bounds) {
    std::vector<Num> inside_by;
    inside_by.reserve(bounds.size() / 2);
    for (std::size_t x = 0; x < bounds.size(); x += 2)
      inside_by.push_back(left_by(&bounds[x], &bounds[(x + 2) % bounds.size()], point));
    return inside_by;
  }
};

}  // namespace

Specification convex_window_specification(const std::vector<std::size_t>& sides) {
  if (sides.back() > most_sides)
    throw BadInput("a convex window has at most {} sides, and this has {}", most_sides, sides.back());
  const auto region = std::make_shared<ConvexRegion>(sides.back());
  const bool can_be_proved = sides.back() <= most_sides_in_a_proof;
  return {.name = "convex",
          .inputs_in_words = "every real segment and every convex window of " + sides_in_words(sides),
          .region = region,
          .shortcut = can_be_proved ? Specification::Shortcut::crossing_orders : Specification::Shortcut::none,
          .shared_work = SharedWork{.first = 4, .count = 2 * sides.back()},
          .reference_algorithm = "cyrus-beck-convex",
          .if_misread =
              "It was read as a clipper of a segment in a convex window. If it clips a polygon, name it clip_polygon.",
          .size_in_words = sides_in_words(sides),
          .in_each_size = ", in convex windows of " + sides_in_words(sides),
          .why_no_proof = can_be_proved ? "" : fmt::format("proofs go up to {} sides", most_sides_in_a_proof),
          .why_no_floor = "the fewest divisions that any algorithm needs are not worked out for convex windows",
          .has_slow_solver = true,
          .has_variables = can_be_proved};
}

ConvexRing convex_ring_from(Polygon<Rational> ring, std::string_view what) {
  ConvexRing convex{{}, signed_area_of(ring) < 0};
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const int turn =
        signed_area_of({ring[(i + ring.size() - 1) % ring.size()], ring[i], ring[(i + 1) % ring.size()]}).sign();
    if (turn == (convex.was_clockwise ? -1 : 1)) continue;
    throw BadInput("{} is not {}convex: {} at the vertex ({} {})", what, turn == 0 ? "strictly " : "",
                   turn == 0 ? "it goes straight on" : "it bends inwards", short_text(ring[i].x),
                   short_text(ring[i].y));
  }
  if (convex.was_clockwise) std::reverse(ring.begin() + 1, ring.end());
  for (const auto& [x, y] : ring) convex.bounds.insert(convex.bounds.end(), {x, y});
  return convex;
}

}  // namespace clipcount::analysis
