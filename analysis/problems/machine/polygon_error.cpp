#include "problems/machine/polygon_error.hpp"

#include "problems/polygon/exact_part.hpp"

namespace clipcount::analysis {
namespace {

template <class Num>
class CoverCheck {
 public:
  CoverCheck(const Num& width, const MachineInput& input, const MachineRun& run)
      : width_(width), axes_(input.problem->dimension()) {
    const auto converted = [](std::span<const MachineNumber> numbers) {
      std::vector<Num> all;
      all.reserve(numbers.size());
      for (const MachineNumber number : numbers) all.emplace_back(number.exact());
      return all;
    };
    const std::vector<Num> subject = converted(ends_of(input)), bounds = converted(bounds_of(input));
    const UprightRegion& region = *input.problem->upright;
    rings_[result] = converted(run.vertices);
    rings_[grown] = part_of_polygon(region, subject, bounds.data(), axes_ == 2 ? Num(0) : width);
    if (axes_ > 2) rings_[shrunk] = part_of_polygon(region, subject, bounds.data(), -width);
  }

  // Whether it covers a square wrongly, if it is taken to run as the subject does, and the other way round.
  std::array<bool, 2> is_wrong() {
    if (has_vertices_of(rings_[grown])) return {};
    for (std::size_t y = 1; y < axes_; ++y) {
      for (std::size_t x = 0; x < y; ++x) look_in_plane(x, y);
    }
    return is_wrong_;
  }

 private:
  enum Ring : std::uint8_t { result, grown, shrunk };

  struct Edge {
    Num x1, y1, x2, y2;  // from left to right
    Ring ring;
    int turn;  // what it adds to its ring's winding, on the way up
  };

  static Num size_of(const Num& number) { return number < 0 ? -number : number; }

  // Most results are the exact ring with each vertex moved a little, which covers no square wrongly.
  [[nodiscard]] bool has_vertices_of(const std::vector<Num>& exact) const {
    const std::vector<Num>& own = rings_[result];
    if (own.size() != exact.size() || own.empty()) return own.size() == exact.size();
    for (std::size_t start = 0; start < own.size(); start += axes_) {
      std::size_t near = 0;
      while (near < own.size() && size_of(own[near] - exact[(start + near) % own.size()]) <= width_) ++near;
      if (near == own.size()) return true;
    }
    return false;
  }

  void look_in_plane(std::size_t x, std::size_t y) {
    edges_.clear();
    std::vector<Num> stops;
    for (const Ring ring : {result, grown, shrunk}) {
      const std::vector<Num>& numbers = rings_[ring];
      for (std::size_t first = 0; first < numbers.size(); first += axes_) {
        const Num *from = &numbers[first], *to = &numbers[(first + axes_) % numbers.size()];
        stops.push_back(from[x]);
        const bool is_rightward = from[x] < to[x];
        if (!is_rightward) std::swap(from, to);
        edges_.push_back({from[x], from[y], to[x], to[y], ring, is_rightward ? 1 : -1});
      }
    }
    std::ranges::sort(stops);
    for (std::size_t i = 1; i < stops.size(); ++i) {
      const Num third = (stops[i] - stops[i - 1]) / 3;
      if (6 * third <= width_) continue;
      look_along(stops[i - 1] + third);
      look_along(stops[i] - third);
    }
  }

  // Up the vertical line at x.
  void look_along(const Num& x) {
    crossings_.clear();
    for (const Edge& edge : edges_) {
      if (edge.x1 <= x && x < edge.x2)
        crossings_.emplace_back(edge.y1 + ((edge.y2 - edge.y1) * (x - edge.x1) / (edge.x2 - edge.x1)), &edge);
    }
    std::ranges::sort(crossings_);
    std::array<int, 3> winding{};
    for (std::size_t i = 1; i < crossings_.size(); ++i) {
      const auto& [below, edge] = crossings_[i - 1];
      const Num& above = crossings_[i].first;
      winding[edge->ring] += edge->turn;
      if (above - below <= width_) continue;
      const auto [least, most] = std::minmax(winding[grown], winding[axes_ == 2 ? grown : shrunk]);
      for (const int way : {1, -1}) {
        bool& is_wrong = is_wrong_[way == 1 ? 0 : 1];
        if (!is_wrong && (way * winding[result] < least || way * winding[result] > most))
          is_wrong = is_clear_around(x, (below + above) / 2);
      }
    }
  }

  [[nodiscard]] bool is_clear_around(const Num& x, const Num& y) const {
    const Num half = width_ / 2;
    return std::ranges::none_of(edges_, [&](const Edge& edge) {
      if (edge.x1 - x > half || x - edge.x2 > half || std::min(edge.y1, edge.y2) - y > half ||
          y - std::max(edge.y1, edge.y2) > half)
        return false;
      const Num across = edge.x2 - edge.x1, up = edge.y2 - edge.y1;
      return size_of((across * (y - edge.y1)) - (up * (x - edge.x1))) <= half * (across + size_of(up));
    });
  }

  Num width_;
  std::size_t axes_;
  std::array<std::vector<Num>, 3> rings_;  // in the plane the exact clip is neither grown nor shrunk, and is there once
  std::vector<Edge> edges_;
  std::vector<std::pair<Num, const Edge*>> crossings_;
  std::array<bool, 2> is_wrong_{};
};

}  // namespace

bool covers_rightly(long double width, const MachineInput& input, const MachineRun& run) {
  return CoverCheck(width, input, run).is_wrong() != std::array{true, true};
}

bool covers_rightly(const Rational& width, const MachineInput& input, const MachineRun& run) {
  return CoverCheck(width, input, run).is_wrong() != std::array{true, true};
}

bool is_turned_round(long double width, const MachineInput& input, const MachineRun& run) {
  return CoverCheck(width, input, run).is_wrong() == std::array{true, false};
}

}  // namespace clipcount::analysis
