#include "output/shared/listings.hpp"

#include <fmt/format.h>

#include "cases/cases.hpp"
#include "output/shared/regions.hpp"

namespace clipcount::analysis {

Document catalogue_listing(const std::vector<About>& listed, bool in_full) {
  Table table{
      .id = "catalogue",
      .title = "The catalogue",
      .columns = {label_column("name"), label_column("problem"), prose_column("source"), detail_column("followed"),
                  detail_column("departures"), detail_column("warning"), detail_column("origin")},
      .notes = {"\"followed\" says whether the source itself was followed. If not, its own counts may differ."},
      .as_records = in_full};
  for (Column& column : table.columns) column.is_detail = column.is_detail && !in_full;
  Strings warned;
  Json algorithms = Json::array();
  for (const About& about : listed) {
    const std::string name(about.name);
    if (!about.warning.empty()) warned.push_back(name);
    const std::string problem(name_of(about.problem));
    const std::string origin =
        std::array{"published", "ours, generated", "ours"}.at(static_cast<std::size_t>(about.origin));
    table.rows.push_back({name, problem, std::string(about.source), about.follows_source ? "yes" : "no",
                          about.departures.empty() ? "none" : std::string(about.departures), std::string(about.warning),
                          origin});
    algorithms.push_back({{"name", name},
                          {"problem", problem},
                          {"source", about.source},
                          {"follows_source", about.follows_source},
                          {"departures", about.departures},
                          {"warning", about.warning},
                          {"origin", origin}});
  }
  if (in_full) return {{table}, {{"algorithms", algorithms}}};
  table.notes = {"These can fail on double: " + joined(warned, ", ") + "."};
  return {{table},
          {{"algorithms", algorithms}},
          {fmt::format("There are {} algorithms. `clipcount list NAME` says how one departs from its source.",
                       listed.size())}};
}

Document case_listing() {
  Table table{.id = "cases",
              .title = "The cases: each way in which a segment can lie, with an example for the window -1,-1,1,1",
              .columns = {number_column("case"), label_column("signs"), label_column("P1"), label_column("P2"),
                          label_column("outcome"), label_column("generic"), number_column("orbit")}};
  for (const std::string& name : end_names(segment_problem)) table.columns.push_back(number_column(name));

  Json cases = Json::array();
  std::size_t generic = 0;
  std::size_t orbits = 0;
  for (const Case& item : all_cases()) {
    generic += item.generic ? 1 : 0;
    orbits = std::max(orbits, item.orbit + 1);
    Row& row = table.rows.emplace_back(Row{std::to_string(item.id), text_of(item.signs), item.regions.p1.code(),
                                           item.regions.p2.code(), item.outcome.code(), item.generic ? "yes" : "no",
                                           std::to_string(item.orbit)});
    append(row, exact_texts(item.witness));
    cases.push_back({{"id", item.id},
                     {"signs", text_of(item.signs)},
                     {"p1", item.regions.p1.code()},
                     {"p2", item.regions.p2.code()},
                     {"outcome", item.outcome.code()},
                     {"generic", item.generic},
                     {"orbit", item.orbit},
                     {"witness", exact_texts(item.witness)}});
  }
  table.notes = key_to_codes();
  table.notes.push_back(
      fmt::format("The signs are those of {}.", joined({sign_names.begin(), sign_names.end()}, ", ")));
  table.notes.push_back(key_to_signs());
  table.notes.emplace_back(
      "A case is generic if none is zero. The cases of one orbit are rotations and reflections of each other.");
  return {{table},
          {{"sign_names", sign_names}, {"generic", generic}, {"orbits", orbits}, {"cases", cases}},
          {fmt::format("{} cases, {} generic, {} orbits.", cases.size(), generic, orbits)}};
}

Document starter_document(const FilePath& header) {
  const std::string word = shell_word(header.string());
  return {{{.id = "wrote",
            .title = "Wrote " + header.string(),
            .notes = {"Change it, then try:", "  clipcount verify " + word,
                      "  clipcount compare " + word + " nln-unfolded"}}},
          {{"header", header.string()}}};
}

}  // namespace clipcount::analysis
