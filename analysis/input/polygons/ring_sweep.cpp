#include "input/polygons/ring_sweep.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <span>

#include "input/coordinate.hpp"

namespace clipcount::analysis {
namespace {

struct SweptVertex {
  const Point<Rational>* exact;
  double x, y;  // the nearest, or NaN
  std::size_t ring, previous, next;
};

// The sweep goes from left to right, and up each vertical.
bool is_swept_before(const SweptVertex& a, const SweptVertex& b) {
  if (a.x < b.x || a.x > b.x) return a.x < b.x;
  return a.exact->x != b.exact->x ? a.exact->x < b.exact->x : a.exact->y < b.exact->y;
}

struct SweptEdge {
  const SweptVertex *first, *last;
  std::size_t part;
  bool has_inside_above;

  // Positive if the vertex is above the edge's line. With u = 2^-53 and no coordinate above M, a difference of doubles
  // is off by at most 6uM, so the margin is more than twice the error.
  [[nodiscard]] int side_of(const SweptVertex& vertex) const {
    if (&vertex == first || &vertex == last) return 0;
    const double dx = last->x - first->x, dy = last->y - first->y, to_x = vertex.x - first->x,
                 to_y = vertex.y - first->y;
    const double slack = 0x1p-48 * std::max({std::abs(first->x), std::abs(first->y), std::abs(last->x),
                                             std::abs(last->y), std::abs(vertex.x), std::abs(vertex.y)});
    const double margin = slack * (std::abs(dx) + std::abs(dy) + std::abs(to_x) + std::abs(to_y) + slack);
    if (const double cross = (dx * to_y) - (dy * to_x); std::abs(cross) > margin) return cross > 0 ? 1 : -1;
    return detail::cross(step(), detail::step_between(*first->exact, *vertex.exact)).sign();
  }

  [[nodiscard]] Point<Rational> step() const { return detail::step_between(*first->exact, *last->exact); }
  [[nodiscard]] bool parts_the_ends_of(const SweptEdge& other) const {
    return side_of(*other.first) * side_of(*other.last) < 0;
  }
};

// Among edges that the sweep meets at once, and that have not crossed. Two that overlap are equivalent.
struct IsBelow {
  using is_transparent = void;

  bool operator()(const SweptEdge& edge, const SweptVertex& vertex) const { return edge.side_of(vertex) > 0; }
  bool operator()(const SweptVertex& vertex, const SweptEdge& edge) const { return edge.side_of(vertex) < 0; }
  bool operator()(const SweptEdge& a, const SweptEdge& b) const {
    return is_swept_before(*a.first, *b.first) ? side_of_later(a, b) > 0 : side_of_later(b, a) < 0;
  }

  static int side_of_later(const SweptEdge& edge, const SweptEdge& later) {
    const int side = edge.side_of(*later.first);
    return side != 0 ? side : edge.side_of(*later.last);
  }
};

class RingSweep {
 public:
  explicit RingSweep(const MultiPolygon& parts) {
    for (std::size_t part = 0; part < parts.size(); ++part) {
      add_ring(parts[part].shell, part, false);
      for (const Polygon<Rational>& hole : parts[part].holes) add_ring(hole, part, true);
    }
  }

  // A ring that crosses itself also seems misplaced, so that flaw waits until no other is found.
  std::optional<RingFlaw> flaw() {
    std::vector<const SweptVertex*> order;
    for (const SweptVertex& vertex : vertices_) order.push_back(&vertex);
    std::ranges::sort(order, [](const SweptVertex* a, const SweptVertex* b) { return is_swept_before(*a, *b); });
    for (auto first = order.begin(); first != order.end() && !contact_;) {
      const auto last = std::find_if(first + 1, order.end(),
                                     [&](const SweptVertex* next) { return is_swept_before(**first, *next); });
      pass({first, last});
      first = last;
    }
    return contact_ ? contact_ : misplaced_;
  }

 private:
  struct Ring {
    std::size_t part;
    bool has_inside_on_its_left;
  };
  using Edges = std::set<SweptEdge, IsBelow>;

  void add_ring(const Polygon<Rational>& ring, std::size_t part, bool is_hole) {
    const std::size_t start = vertices_.size(), size = ring.size();
    for (std::size_t i = 0; i < size; ++i) {
      vertices_.push_back({&ring[i], filterable(ring[i].x), filterable(ring[i].y), rings_.size(),
                           start + ((i + size - 1) % size), start + ((i + 1) % size)});
    }
    rings_.push_back({part, (signed_area_of(ring) > 0) != is_hole});
  }

  // These vertices are all at one point.
  void pass(std::span<const SweptVertex* const> here) {
    const SweptVertex& point = *here.front();
    remove_edges_ending(here);
    for (const SweptVertex* vertex : here) {
      for (const std::size_t neighbour : {vertex->previous, vertex->next}) {
        if (contact_ || !is_swept_before(*vertex, vertices_[neighbour])) continue;
        const Ring& ring = rings_[vertex->ring];
        const SweptEdge edge{vertex, &vertices_[neighbour], ring.part,
                             ring.has_inside_on_its_left == (neighbour == vertex->next)};
        if (const auto [other, is_new] = edges_.insert(edge); !is_new)
          note_contact(edge.first->ring, other->first->ring, *point.exact);
      }
    }
    const auto [lowest, above] = edges_.equal_range(point);
    for (auto edge = lowest; !contact_; ++edge) {
      check_gap_below(edge, point);
      if (edge == above) break;
    }
  }

  // A ring may come to a point once, and only one edge may pass through it.
  void remove_edges_ending(std::span<const SweptVertex* const> here) {
    const SweptVertex& point = *here.front();
    std::vector<std::size_t> rings;
    for (const SweptVertex* vertex : here) rings.push_back(vertex->ring);
    for (auto [edge, above] = edges_.equal_range(point); edge != above;) {
      const bool passes_through = is_swept_before(point, *edge->last);
      if (passes_through && rings.size() > here.size()) note_contact(edge->first->ring, rings.back(), *point.exact);
      if (passes_through) rings.push_back(edge->first->ring);
      edge = passes_through ? std::next(edge) : edges_.erase(edge);
    }
    std::ranges::sort(rings);
    if (const auto twice = std::ranges::adjacent_find(rings); twice != rings.end())
      note_contact(*twice, *twice, *point.exact);
  }

  // Going up, the edges lead into a part and out of the same one in turn.
  void check_gap_below(Edges::const_iterator upper, const SweptVertex& point) {
    const SweptEdge* const above = upper == edges_.end() ? nullptr : &*upper;
    const SweptEdge* const below = upper == edges_.begin() ? nullptr : &*std::prev(upper);
    if (above != nullptr && below != nullptr && above->parts_the_ends_of(*below) && below->parts_the_ends_of(*above)) {
      const Point<Rational> apart = detail::step_between(*below->first->exact, *above->first->exact);
      const Rational along = detail::cross(apart, above->step()) / detail::cross(below->step(), above->step());
      note_contact(above->first->ring, below->first->ring,
                   detail::advanced(*below->first->exact, along, below->step()));
    }
    const bool is_entered = below != nullptr && below->has_inside_above,
               is_left = above != nullptr && !above->has_inside_above;
    if (!misplaced_ && (is_entered != is_left || (is_entered && above->part != below->part))) {
      misplaced_ = {RingFlaw::Kind::misplaced, *point.exact};
    }
  }

  void note_contact(std::size_t ring, std::size_t other_ring, const Point<Rational>& point) {
    contact_ = {ring == other_ring ? RingFlaw::Kind::self_contact : RingFlaw::Kind::crossing, point};
  }

  std::vector<SweptVertex> vertices_;
  std::vector<Ring> rings_;
  Edges edges_;
  std::optional<RingFlaw> contact_, misplaced_;
};

}  // namespace

std::optional<RingFlaw> flaw_in(const MultiPolygon& parts) { return RingSweep(parts).flaw(); }

}  // namespace clipcount::analysis
