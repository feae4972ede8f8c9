#include "report/report.hpp"

#include <fmt/format.h>

#include "claims/audit.hpp"
#include "comparison/dominance.hpp"
#include "comparison/league.hpp"
#include "formats/columns.hpp"
#include "polygons/growth.hpp"
#include "report/figures.hpp"
#include "report/report_folder.hpp"
#include "support/progress.hpp"
#include "tables/paper_tables.hpp"
#include "variants/library.hpp"
#include "workloads/expectation_tables.hpp"

namespace clipcount::analysis {
namespace {

struct Agreement {
  std::string source;
  std::string unit;
  std::size_t matching = 0;
  std::size_t published = 0;
  Strings differences{};

  void add(const std::string& table, const Json& rows) {
    for (const Json& row : rows) {
      if (row["status"] == "unpublished") continue;
      ++published;
      if (row["status"] == "match") {
        ++matching;
        continue;
      }
      const auto text = [&](const char* key) { return row[key].get<std::string>(); };
      const std::string place = row.contains("case")
                                    ? fmt::format("{}, nearest {}", text("case"), text("geometry"))
                                    : fmt::format("{}, {} to {} ({})", table, text("p1"), text("p2"), text("outcome"));
      differences.push_back(place + ": " + joined(row["differences"].get<Strings>(), "; "));
    }
  }
};

}  // namespace

void write_comparison(const Path& folder, const Output& comparison) {
  const ReportFolder report(folder);
  report.add("compare", comparison);
  const std::string missing = draw_figures(report.drafts());
  announce(fmt::format("Wrote {} to {}. {}", counted_noun(report.publish(), "file"), folder.string(), missing));
}

Output write_report(const Path& folder) {
  const ReportFolder report(folder);
  std::vector<Agreement> agreements{{"Nicholl-Lee-Nicholl Figures 6-8", "cells"}};
  for (const std::string& name : paper_table_names()) {
    const Output table = paper_table(name);
    report.add(name, table);
    if (!name.starts_with("nln")) agreements.push_back({fmt::format("Bui-Skala Table {}", name.back()), "rows"});
    agreements.back().add(name, table.json["rows"]);
  }
  Prover prover;
  report.add("audit", audit(prover));
  Library library(Problem::segment, default_tolerance());
  const Algorithms algorithms = library.find_all({});
  const Vocabulary vocabulary{&convention_named("plain"), cost_model_from("unit")};
  report.add("league", league_table(prover, algorithms, vocabulary));
  report.add("dominance", dominance_matrices(prover, algorithms, vocabulary, {}));
  report.add("expected", four_spaces(prover, algorithms));
  report.add("window-size", cost_against_window_size(prover));
  report.add("polygons", polygon_growth());
  const std::string missing = draw_figures(report.drafts());

  Table summary{.title = fmt::format("Wrote {} to {}", counted_noun(report.publish(), "file"), folder.string())};
  Json json{{"folder", folder.string()}, {"figures", missing.empty()}, {"agreement", Json::array()}};
  for (const auto& [source, unit, matching, published, differences] : agreements) {
    summary.notes.push_back(fmt::format("{}: {} of {} published {} match.", source, matching, published, unit));
    for (const std::string& difference : differences) summary.notes.push_back("  " + difference);
    json["agreement"].push_back(
        {{"source", source}, {"matching", matching}, {"published", published}, {"differences", differences}});
  }
  if (!missing.empty()) summary.notes.push_back(missing);
  return {{summary}, json};
}

}  // namespace clipcount::analysis
