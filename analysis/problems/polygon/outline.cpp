#include "problems/polygon/outline.hpp"

#include <algorithm>

namespace clipcount::analysis {
namespace {

// A comparison of symbolic numbers may split a path in two, and the solver is slow to answer most of them. So what
// holds for every input is settled first. What is left is asked, where possible, as whether a point is on one of the
// window's sides or of the subject's edges, which the search for signs knows.
enum class Holds : std::uint8_t { for_every_input, on_this_path };

bool are_equal(const Rational& a, const Rational& b, Holds /*where*/) { return a == b; }
bool are_equal(const Symbolic& a, const Symbolic& b, Holds where) {
  return a.is_identical_to(b) || (where == Holds::on_this_path && a == b);
}

template <class Num>
class Outlines {
 public:
  struct Edge {
    const Num *from, *to;
  };
  using Edges = std::vector<Edge>;

  explicit Outlines(std::size_t axes) : axes_(axes) {}

  [[nodiscard]] Edges edges_of(const std::vector<Num>& ring, bool reversed = false) const {
    Edges edges;
    for (std::size_t first = 0; first < ring.size(); first += axes_) {
      const Num *from = &ring[first], *to = &ring[(first + axes_) % ring.size()];
      edges.push_back(reversed ? Edge{to, from} : Edge{from, to});
    }
    return edges;
  }

  // The lines that nearly every edge of a result lies on.
  void expect_lines(Edges of_window, Edges of_subject) {
    sides_ = std::move(of_window);
    subject_ = std::move(of_subject);
  }

  [[nodiscard]] bool cancel(const Edges& own, const Edges& opposed) const {
    Edges edges = without_opposites(own, opposed), lines = sides_;
    lines.insert(lines.end(), subject_.begin(), subject_.end());
    for (const Edge& line : lines) {
      const Edges left = left_of(taken_from(edges, line, Holds::for_every_input), Holds::for_every_input);
      edges.insert(edges.end(), left.begin(), left.end());
    }
    std::erase_if(edges, [&](const Edge& edge) { return is_same_point(edge.from, edge.to, Holds::on_this_path); });
    for (std::size_t next = 0; !edges.empty(); ++next) {
      const Edge line = next < lines.size() ? lines[next] : edges.back();
      if (is_same_point(line.from, line.to, Holds::on_this_path)) continue;
      if (!left_of(taken_from(edges, line, Holds::on_this_path), Holds::on_this_path).empty()) return false;
    }
    return true;
  }

 private:
  // Two right results share most of their edges, in the same order. So each search goes on from the last match.
  [[nodiscard]] Edges without_opposites(const Edges& own, Edges opposed) const {
    Edges left;
    std::size_t at = 0;
    for (const Edge& edge : own) {
      std::size_t tries = opposed.size();
      for (; tries > 0; --tries, ++at) {
        const Edge& other = opposed[at %= opposed.size()];
        if (is_same_point(edge.from, other.to, Holds::for_every_input) &&
            is_same_point(edge.to, other.from, Holds::for_every_input))
          break;
      }
      tries > 0 ? void(opposed.erase(opposed.begin() + static_cast<std::ptrdiff_t>(at))) : left.push_back(edge);
    }
    left.insert(left.end(), opposed.begin(), opposed.end());
    return left;
  }

  // Takes out the edges that lie on the line.
  Edges taken_from(Edges& edges, const Edge& line, Holds where) const {
    Edges taken;
    std::erase_if(edges, [&](const Edge& edge) {
      const bool is_taken = is_on(line, edge.from, where) && is_on(line, edge.to, where);
      if (is_taken) taken.push_back(edge);
      return is_taken;
    });
    return taken;
  }

  // Edges of one line are joined wherever one ends at the start of another, or at its own. These are what is left.
  [[nodiscard]] Edges left_of(Edges edges, Holds where) const {
    for (std::size_t i = 0; i < edges.size();) {
      const auto next =
          std::ranges::find_if(edges, [&](const Edge& other) { return is_same_point(edges[i].to, other.from, where); });
      if (next == edges.end()) {
        ++i;
      } else {
        next->from = edges[i].from;
        edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(i));
      }
    }
    return edges;
  }

  [[nodiscard]] bool are_parallel(const Edge& a, const Edge& b, Holds where) const {
    for (std::size_t i = 1; i < axes_; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!are_equal((a.to[i] - a.from[i]) * (b.to[j] - b.from[j]), (a.to[j] - a.from[j]) * (b.to[i] - b.from[i]),
                       where))
          return false;
      }
    }
    return true;
  }

  [[nodiscard]] bool is_on(const Edge& line, const Num* point, Holds where) const {
    return are_parallel(line, {line.from, point}, where);
  }

  // A cut is the one point that is on both a side and an edge of the subject.
  [[nodiscard]] bool is_same_point(const Num* a, const Num* b, Holds where) const {
    const auto have_equal_coordinates = [&](Holds how) {
      return std::equal(a, a + axes_, b, [&](const Num& one, const Num& other) { return are_equal(one, other, how); });
    };
    if (have_equal_coordinates(Holds::for_every_input)) return true;
    if (where == Holds::for_every_input) return false;
    for (const auto& [cut, other] : {std::pair(a, b), std::pair(b, a)}) {
      for (const Edge& side : sides_) {
        if (!is_on(side, cut, Holds::for_every_input)) continue;
        for (const Edge& edge : subject_) {
          if (is_on(edge, cut, Holds::for_every_input) && !are_parallel(side, edge, where))
            return is_on(side, other, where) && is_on(edge, other, where);
        }
      }
    }
    return have_equal_coordinates(where);
  }

  std::size_t axes_;
  Edges sides_, subject_;
};

}  // namespace

bool is_same_outline(const Rationals& ring, const Rationals& other, bool reversed, std::size_t axes,
                     const Input<Rational>& /*input*/) {
  const Outlines<Rational> outlines(axes);
  return outlines.cancel(outlines.edges_of(ring), outlines.edges_of(other, !reversed));
}

bool is_same_outline(const std::vector<Symbolic>& ring, const std::vector<Symbolic>& other, bool reversed,
                     std::size_t axes, const Input<Symbolic>& input) {
  const std::vector<Symbolic>& bounds = input.bounds;
  std::vector<Symbolic> corners;
  if (!bounds.empty())
    corners = {bounds[0], bounds[1], bounds[2], bounds[1], bounds[2], bounds[3], bounds[0], bounds[3]};
  Outlines<Symbolic> outlines(axes);
  outlines.expect_lines(outlines.edges_of(corners), outlines.edges_of(input.ends));
  return outlines.cancel(outlines.edges_of(ring), outlines.edges_of(other, !reversed));
}

}  // namespace clipcount::analysis
