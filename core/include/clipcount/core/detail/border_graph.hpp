// Two counterclockwise borders, cut into arcs at the points that they share. Side 0 is the subject, side 1 the window.
#pragma once

#include <clipcount/core/detail/edge_contacts.hpp>
#include <list>

namespace clipcount::detail {

template <class Num>
class BorderGraph {
 public:
  BorderGraph(const Polygon<Num>& subject, const Polygon<Num>& window) : edges_{edges_of(subject), edges_of(window)} {
    for (std::size_t i = 0; i < subject.size(); ++i) {
      for (std::size_t j = 0; j < window.size(); ++j) {
        for_each_contact(edges_[0][i], edges_[1][j], [&](const Num& t, const Num& u) {
          contacts_.push_back(
              {advanced(subject[i], t, edges_[0][i].step), {Arc{i, t, t == Num(0)}, Arc{j, u, u == Num(0)}}});
        });
      }
    }
    for (const std::size_t side : {0U, 1U}) {
      link_arcs(side);
      for (Contact& contact : contacts_) contact.arcs[side].kept = bounds_the_result(contact, side);
    }
  }

  [[nodiscard]] bool borders_meet() const { return !contacts_.empty(); }
  [[nodiscard]] bool lies_within_other(std::size_t side) const {
    return encloses(edges_[1 - side], edges_[side][0].start);
  }

  std::vector<Polygon<Num>> trace_pieces() {
    std::vector<Polygon<Num>> pieces;
    for (std::size_t start = 0; start < contacts_.size(); ++start) {
      for (const std::size_t side : {0U, 1U}) {
        if (Polygon<Num> piece = trace_from(start, side); !piece.empty()) pieces.push_back(std::move(piece));
      }
    }
    return pieces;
  }

 private:
  // From a contact to the next one along the same border.
  struct Arc {
    std::size_t edge;
    Num along;
    bool at_vertex;
    std::size_t next = 0;
    std::size_t vertices_passed = 0;
    bool kept = false;
    bool traced = false;
  };

  struct Contact {
    Point<Num> point;
    std::array<Arc, 2> arcs;
  };

  // An insertion sort, because the library's sorts differ in how often they compare.
  void link_arcs(std::size_t side) {
    std::vector<std::list<std::size_t>> on_edge(edges_[side].size());
    for (std::size_t index = 0; index < contacts_.size(); ++index) {
      const Arc& arc = contacts_[index].arcs[side];
      auto place = on_edge[arc.edge].begin();
      while (place != on_edge[arc.edge].end() && contacts_[*place].arcs[side].along < arc.along) ++place;
      on_edge[arc.edge].insert(place, index);
    }
    std::vector<std::size_t> order;
    for (const auto& indices : on_edge) order.insert(order.end(), indices.begin(), indices.end());
    for (std::size_t i = 0; i < order.size(); ++i) {
      Arc& arc = contacts_[order[i]].arcs[side];
      arc.next = order[(i + 1) % order.size()];
      const Arc& next = contacts_[arc.next].arcs[side];
      const std::size_t edges_ahead = next.edge + (i + 1 == order.size() ? on_edge.size() : 0) - arc.edge;
      arc.vertices_passed = edges_ahead - (next.at_vertex && edges_ahead > 0 ? 1 : 0);
    }
  }

  // An arc is kept if it sets off into the other polygon. One along both borders is kept once, as the subject's.
  [[nodiscard]] bool bounds_the_result(const Contact& contact, std::size_t side) const {
    const std::vector<Edge<Num>>& others = edges_[1 - side];
    const Arc& other = contact.arcs[1 - side];
    const Point<Num>& heading = edges_[side][contact.arcs[side].edge].step;
    const Point<Num>& outgoing = others[other.edge].step;
    const Num off_outgoing = cross(outgoing, heading);
    if (off_outgoing == Num(0) && dot(outgoing, heading) > Num(0)) return side == 0;
    const bool left_of_outgoing = off_outgoing > Num(0);
    if (!other.at_vertex) return left_of_outgoing;

    const Point<Num>& incoming = others[(other.edge + others.size() - 1) % others.size()].step;
    const bool left_of_incoming = cross(incoming, heading) > Num(0);
    return cross(incoming, outgoing) > Num(0) ? left_of_incoming && left_of_outgoing
                                              : left_of_incoming || left_of_outgoing;
  }

  // Changing sides whenever the other arc is kept separates pieces that only touch.
  Polygon<Num> trace_from(std::size_t contact, std::size_t side) {
    Polygon<Num> piece;
    for (Arc* arc = &contacts_[contact].arcs[side]; arc->kept && !arc->traced; arc = &contacts_[contact].arcs[side]) {
      arc->traced = true;
      piece.push_back(contacts_[contact].point);
      for (std::size_t ahead = 1; ahead <= arc->vertices_passed; ++ahead) {
        piece.push_back(edges_[side][(arc->edge + ahead) % edges_[side].size()].start);
      }
      contact = arc->next;
      if (contacts_[contact].arcs[1 - side].kept) side = 1 - side;
    }
    return piece;
  }

  std::array<std::vector<Edge<Num>>, 2> edges_;
  std::vector<Contact> contacts_;
};

}  // namespace clipcount::detail
