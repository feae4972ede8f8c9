// Presents one of Bui and Skala's tables, with the geometry inferred for each row.
#include <fmt/format.h>
#include <set>

#include "catalogue/catalogue.hpp"
#include "output/columns.hpp"
#include "studies/recounts/bui_skala_fit.hpp"
#include "studies/recounts/paper_tables.hpp"

namespace clipcount::analysis {
namespace {

// A line has no ends, so it is placed by its direction instead of by regions.
std::string geometry_of(const Case& item, Problem problem) {
  if (problem != Problem::line) return item.p1 + " to " + item.p2 + " (" + item.outcome + ")";
  constexpr std::array<std::array<std::string_view, 3>, 3> headings{
      {{"down-left", "left", "up-left"}, {"down", "", "up"}, {"down-right", "right", "up-right"}}};
  const auto third = [&](std::size_t axis) { return static_cast<std::size_t>(item.signs[direction_signs + axis] + 1); };
  return fmt::format("{} ({})", headings[third(0)][third(1)], outcome_of(problem, item.input()));
}

// The different geometries among the cases; only the generic ones, if there are any.
Strings geometries_of(const CaseList& cases, Problem problem) {
  const bool any_generic = std::ranges::any_of(cases, &Case::generic);
  std::set<std::string> names;
  for (const Case* item : cases) {
    if (item->generic || !any_generic) names.insert(geometry_of(*item, problem));
  }
  return {names.begin(), names.end()};
}

std::string geometry_remark(const RowFit& fit, Problem problem) {
  const Strings geometries = geometries_of(fit.nearest, problem);
  const std::size_t others = geometries.size() - 1;
  const std::string shown = geometry_of(*fit.shown, problem);
  return (fit.distance > 0 ? "nearest: " : "") +
         (others > 1 ? fmt::format("{} or {} others", shown, others) : joined(geometries, " or "));
}

std::string explanation_of(const RowFit& fit, const std::array<Rival, 2>& rivals, Problem problem) {
  constexpr std::size_t most_named = 4;
  Strings clauses;
  for (const std::size_t half : {0U, 1U}) {
    Strings places = geometries_of(fit.halves[half], problem);
    if (places.size() > most_named) places = {fmt::format("{} geometries", places.size())};
    clauses.push_back(
        fmt::format("the {} half fits {}", rivals[half].label, places.empty() ? "no input" : joined(places, " or ")));
  }
  return fmt::format("no case fits (the nearest is off by {}); {}", fit.distance, joined(clauses, "; "));
}

Json json_row(const RowFit& fit, Problem problem) {
  Json row{{"case", fit.name}};
  row.update(json_recounted(fit.figures));
  Json ids = Json::array();
  for (const Case* item : fit.nearest) ids.push_back(item->id);
  const Clipped<Rational> visible = exact_clip(problem, fit.shown->input());
  row.update({{"geometry", geometry_of(*fit.shown, problem)},
              {"geometries", geometries_of(fit.nearest, problem)},
              {"distance", fit.distance},
              {"cases", ids},
              {"witness", exact_texts(fit.shown->witness)},
              {"clipped", json_clipped(visible)}});
  return row;
}

}  // namespace

Document bui_skala_table(int number) {
  const std::array<Rival, 2> rivals = bui_skala_rivals(number);
  const Problem problem = catalogued(rivals[0].algorithm).problem();
  const std::vector<RowFit> fits = fit_bui_skala_rows(number);
  Table table{
      .title = fmt::format("Bui and Skala, Table {}: {} against {}", number, rivals[0].algorithm, rivals[1].algorithm),
      .columns = recounted_columns({"row"}, fits.front().figures, {"inferred geometry", "witness"}),
      .notes = {"Convention and weights bui-skala. * differs from the paper as transcribed.",
                "The paper's pictures are lost, so each row's geometry is inferred: it is the case whose counts are "
                "nearest to the row's."}};

  Json rows = Json::array();
  for (const RowFit& fit : fits) {
    add_recounted_lines(table, {fit.name}, fit.figures, {geometry_remark(fit, problem), list_text(fit.shown->witness)});
    const std::string explanation = fit.distance > 0 ? explanation_of(fit, rivals, problem) : "";
    if (!explanation.empty()) table.notes.push_back(fit.name + ": " + explanation + ".");
    rows.push_back(json_row(fit, problem));
    rows.back()["explanation"] = explanation;
  }
  return {{table},
          {{"title", table.title},
           {"convention", "bui-skala"},
           {"problem", traits_of(problem).name},
           {"geometry_inferred", true},
           {"rows", rows}}};
}

}  // namespace clipcount::analysis
