// Presents one of Nicholl, Lee and Nicholl's figures: its cells as a table, and the plane for one P1 as a map.
#include <fmt/format.h>
#include <map>

#include "cases/faces.hpp"
#include "cases/grouping.hpp"
#include "studies/recounts/nln_cells.hpp"
#include "studies/recounts/paper_tables.hpp"

namespace clipcount::analysis {
namespace {

struct NlnLayout {
  std::string region;
  std::string place;
  Point<Rational> p1;  // any point of the region would do; these keep every subregion wide enough to see
  Rationals box;
};

NlnLayout layout_of(int figure) {
  if (figure == 6) return {"CM", "the window", {Rational(-1, 4), Rational(1, 2)}, {-4, -3, 4, 3}};
  if (figure == 7) return {"LM", "an edge region", {Rational(-5, 2), 0}, {-5, -5, 6, 5}};
  return {"LT", "a corner region", {-3, Rational(11, 5)}, {-5, -6, 6, 4}};
}

Json json_point(const Point<Rational>& point) { return {json_number(point.x), json_number(point.y)}; }

Json json_map(const NlnLayout& layout, const std::vector<NlnCell>& cells) {
  std::map<const Case*, std::size_t> row_of;
  for (std::size_t row = 0; row < cells.size(); ++row) {
    for (const Case* item : cells[row].cases) row_of[item] = row;
  }
  Json faces = Json::array();
  for (const auto& [vertices, item] : faces_for(layout.p1, layout.box)) {
    Json polygon = Json::array();
    for (const Point<Rational>& vertex : vertices) polygon.push_back(json_point(vertex));
    faces.push_back({{"row", row_of.at(item)}, {"p2", item->p2}, {"outcome", item->outcome}, {"vertices", polygon}});
  }
  return {{"p1", json_point(layout.p1)}, {"faces", faces}};
}

}  // namespace

Document nln_figure(int figure) {
  const NlnLayout layout = layout_of(figure);
  const std::vector<NlnCell> cells = recount_nln_figure(figure, layout.region);
  Table table{
      .title = fmt::format("Nicholl, Lee and Nicholl, Figure {}: P1 in {} ({})", figure, layout.place, layout.region),
      .columns = recounted_columns({"P2", "outcome"}, cells.front().counts, {"subregion"}),
      .notes = {"Generic segments, mean over the 8 symmetries, convention nln. "
                "CS is cohen-sutherland and LB is liang-barsky.",
                "* differs from the paper as transcribed. The transcription lost the unpublished cells and the blank "
                "figures.",
                "It also lost each published cell's position, which is inferred from its counts."}};

  Json rows = Json::array();
  for (const NlnCell& cell : cells) {
    add_recounted_lines(table, {cell.p2, cell.outcome}, cell.counts, {cell.subregion});
    Json row{{"p1", layout.region}, {"p2", cell.p2}, {"outcome", cell.outcome}, {"subregion", cell.subregion}};
    row.update(json_recounted(cell.counts));
    row["witness"] = exact_texts(simplest_case(cell.cases).witness);
    rows.push_back(row);
  }
  return {{table}, {{"title", table.title}, {"convention", "nln"}, {"rows", rows}, {"map", json_map(layout, cells)}}};
}

}  // namespace clipcount::analysis
