#include "problems/polygon/aimed_polygons.hpp"

#include "base/bad_input.hpp"
#include "problems/polygon/exact_part.hpp"

namespace clipcount::analysis {
namespace {

class PolygonAimer {
 public:
  PolygonAimer(const ClipProblem& problem, std::span<const double> bounds, int reach, Dice& dice)
      : problem_(problem), bounds_(bounds), reach_(reach), dice_(dice) {}

  std::vector<double> polygon() {
    const std::size_t sides = problem_.points;
    if (sides < 3 || sides > most_aimed_sides)
      throw BadInput("polygons are tried with up to {} sides; count, expect and time take more", most_aimed_sides);
    do {
      ring_.clear();
      bounds_.empty() ? draw_in_volume() : sides > 4 && dice_.one_in(4) ? draw_band() : draw_near_window();
    } while (!is_valid());
    if (dice_.one_in(24)) cut_many_vertices();
    const std::size_t start = problem_.dimension() * index_below(sides);
    std::ranges::rotate(ring_, ring_.begin() + static_cast<std::ptrdiff_t>(start));
    return ring_;
  }

 private:
  std::size_t index_below(std::size_t count) {
    return static_cast<std::size_t>(dice_.whole(0, static_cast<int>(count) - 1));
  }

  [[nodiscard]] bool is_valid() const {
    return has_valid_ends(problem_, std::vector<MachineNumber>(ring_.begin(), ring_.end()));
  }

  // A coordinate is on a bound, between the two, or up to `reach` beyond one.
  double coordinate(std::size_t axis, int on_a_bound_one_in) {
    const double low = bounds_[axis], high = bounds_[axis + 2];
    if (dice_.one_in(on_a_bound_one_in)) return dice_.one_in(2) ? low : high;
    if (dice_.one_in(3)) return std::round(dice_.between(low, high));
    return dice_.one_in(2) ? low - dice_.whole(1, reach_) : high + dice_.whole(1, reach_);
  }

  void draw_near_window() {
    const int rarity = dice_.one_in(2) ? 4 : 24;
    const bool is_crowded = rarity == 4;
    for (std::size_t vertex = 0; vertex < problem_.points; ++vertex) {
      const bool is_through_corner = vertex > 0 && dice_.one_in(rarity + 1);
      const int beyond = dice_.whole(1, 2);
      for (const std::size_t axis : {0U, 1U}) {
        const double before = vertex > 0 ? ring_[ring_.size() - 2] : 0, corner = bounds_[axis + (2 * index_below(2))];
        const bool stays = vertex > 0 && is_crowded && dice_.one_in(6);
        ring_.push_back(is_through_corner ? corner + (beyond * (corner - before))
                        : stays           ? before
                                          : coordinate(axis, rarity));
      }
    }
    if (problem_.points > 3) untangle();
  }

  // Where two edges cross, the stretch between them is turned round. That shortens the ring, so it ends.
  void untangle() {
    const std::size_t size = ring_.size();
    const auto separates = [&](std::size_t edge, std::size_t other) {
      const double *from = &ring_[edge], *to = &ring_[(edge + 2) % size];
      return left_by(from, to, &ring_[other]) * left_by(from, to, &ring_[(other + 2) % size]) < 0;
    };
    for (bool has_changed = true; std::exchange(has_changed, false);) {
      for (std::size_t first = 0; first < size; first += 2) {
        for (std::size_t second = first + 4; second < size; second += 2) {
          if (!separates(first, second) || !separates(second, first)) continue;
          for (std::size_t a = first + 2, b = second; a < b; a += 2, b -= 2)
            std::swap_ranges(&ring_[a], &ring_[a] + 2, &ring_[b]);
          has_changed = true;
        }
      }
    }
  }

  // It goes past the corners on the outside, and comes back nearer: outside them, inside them, or along the border.
  void draw_band() {
    const std::size_t outer = (problem_.points + 1) / 2, start = index_below(4), turn = dice_.one_in(2) ? 1 : 3;
    const int play = dice_.one_in(3) ? 0 : 1;
    for (std::size_t vertex = 0; vertex < problem_.points; ++vertex) {
      const std::size_t corner = (start + (turn * (vertex < outer ? vertex : problem_.points - 1 - vertex))) % 4;
      for (const std::size_t axis : {0U, 1U}) {
        const bool is_high = axis == 0 ? corner == 1 || corner == 2 : corner >= 2;
        const int distance = vertex < outer ? 2 + dice_.whole(0, reach_) : dice_.whole(-play, play);
        ring_.push_back(is_high ? bounds_[axis + 2] + distance : bounds_[axis] - distance);
      }
    }
  }

  double coordinate_in_volume(double w, int on_a_plane_one_in) {
    return dice_.one_in(on_a_plane_one_in) ? w * dice_.whole(-1, 1) : dice_.whole(-2 * reach_, 2 * reach_);
  }

  // Each of x, y and z is often on one of its planes, and w is now and then negative.
  void draw_in_volume() {
    const int rarity = dice_.one_in(2) ? 3 : 24;
    for (std::size_t vertex = 0; vertex < problem_.points; ++vertex) {
      const double w = dice_.whole(-reach_ / 3, reach_);
      for (std::size_t axis = 0; axis < 3; ++axis) ring_.push_back(coordinate_in_volume(w, rarity));
      ring_.push_back(w);
    }
  }

  // A buffer that is too small shows only where every side cuts a corner off, which chance seldom brings about.
  void cut_many_vertices() {
    const auto count = [&] { return part_of_polygon(*problem_.upright, ring_, bounds_.data()).size(); };
    const int tries = bounds_.empty() ? 300 : 40;
    std::size_t most = count();
    for (int tried = 0; tried < tries; ++tried) {
      const std::size_t place = index_below(ring_.size());
      const double before = ring_[place];
      ring_[place] = bounds_.empty() ? coordinate_in_volume(ring_[place | 3U], 8) : coordinate(place % 2, 20);
      const std::size_t now = count();
      if (now >= most && is_valid()) {
        most = now;
      } else {
        ring_[place] = before;
      }
    }
  }

  const ClipProblem& problem_;
  std::span<const double> bounds_;
  int reach_;
  Dice& dice_;
  std::vector<double> ring_;
};

}  // namespace

std::vector<double> aimed_polygon(const ClipProblem& problem, std::span<const double> bounds, int reach, Dice& dice) {
  return PolygonAimer(problem, bounds, reach, dice).polygon();
}

// The windows differ in their place and their two sizes, so that no mistake in a bound's name can hide.
Rationals polygon_sample(const ClipProblem& problem, std::size_t index, int reach, const Rationals& window) {
  Dice dice(static_cast<unsigned>(index));
  std::vector<double> bounds(problem.bound_count());
  for (std::size_t axis = 0; axis < bounds.size() / 2; ++axis) {
    bounds[axis] = dice.whole(-3, 1);
    bounds[axis + 2] = bounds[axis] + dice.whole(2, 3 + reach);
  }
  Input<Rational> input;
  for (const double coordinate : aimed_polygon(problem, bounds, 2 + reach, dice)) input.ends.emplace_back(coordinate);
  for (const double bound : bounds) input.bounds.emplace_back(bound);
  Rationals point = problem.upright->variables_for(input);
  if (window != default_bounds(problem))
    std::ranges::copy(problem.upright->variables_for({{}, window}), &point[input.ends.size()]);
  return point;
}

}  // namespace clipcount::analysis
