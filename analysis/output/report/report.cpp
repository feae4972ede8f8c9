#include "output/report/report.hpp"

#include <fmt/format.h>

#include "base/progress.hpp"
#include "catalogue/catalogue.hpp"
#include "output/expectations.hpp"
#include "output/page/cards.hpp"
#include "output/page/explorer_data.hpp"
#include "output/page/page.hpp"
#include "output/report/figures.hpp"
#include "output/report/findings.hpp"
#include "output/report/report_folder.hpp"
#include "studies/comparison/dominance.hpp"
#include "studies/comparison/league.hpp"
#include "studies/ledger/audit.hpp"
#include "studies/recounts/paper_tables.hpp"
#include "studies/timing/timings.hpp"
#include "studies/workloads/polygon_growth.hpp"

namespace clipcount::analysis {
namespace {

Document measured_times(Prover& prover, const ReportRequest& request) {
  const TimingSettings settings{request.rules.cost_model.value()};
  const Rationals& window = traits_of(Problem::segment).default_bounds;
  Algorithms rivals = request.algorithms;
  std::erase_if(rivals, [](const Algorithm* algorithm) {
    return algorithm->problem() != Problem::segment || !algorithm->symbolic;
  });
  std::vector<std::pair<std::string, Document>> parts;
  if (!rivals.empty()) {
    parts.emplace_back("space", time_in_space(prover, rivals, space_around(window, 3), window, settings));
  }
  for (const int table : {1, 2}) {
    parts.emplace_back(fmt::format("bui-skala-{}", table), time_bui_skala_rows(table, {}, settings));
  }
  Document all;
  for (const auto& [key, part] : parts) all.append({part.tables, {{key, part.json}}});
  return all;
}

Outputs compute_report(Prover& prover, const ReportRequest& request) {
  Outputs outputs;
  announce("Recounting the papers' tables");
  for (const std::string& name : paper_table_names()) outputs[name] = paper_table(name);
  announce("Deciding the papers' claims");
  outputs["audit"] = audit(prover);
  announce("Verifying and ranking the algorithms");
  outputs["league"] = league_table(prover, request.algorithms, request.rules);
  outputs["dominance"] = dominance_matrices(prover, request.algorithms, request.rules, {});
  announce("Computing expected costs");
  outputs["expected"] = four_spaces(prover, request.algorithms);
  outputs["window-size"] = cost_against_window_size(prover);
  outputs["polygons"] = polygon_growth();
  if (request.timings) {
    announce("Timing");
    outputs["timings"] = measured_times(prover, request);
  }
  return outputs;
}

// The ledger's counterexamples may name any algorithm of the catalogue.
Algorithms with_catalogue(Algorithms algorithms) {
  for (const Algorithm& entry : catalogue()) {
    if (std::ranges::count(algorithms, entry.name, &Algorithm::name) == 0) algorithms.push_back(&entry);
  }
  return algorithms;
}

void lay_out_report(Page& page, const Outputs& outputs, const Json& case_data) {
  page.add_explorer(case_data);
  page.begin_section("figures", "Figures");
  for (const std::string& name : paper_table_names()) page.add_figure(name, outputs.at(name).json["title"]);
  page.begin_section("tables", "Recounted tables");
  for (const std::string& name : paper_table_names()) page.add_tables(outputs.at(name));
  page.begin_section("claims", "Claims");
  page.add_html(ledger_cards(outputs.at("audit")));
  page.begin_section("league", "League table");
  page.add_tables(outputs.at("league"));
  page.add_html(fault_cards(outputs.at("league")));
  page.begin_section("dominance", "Dominance");
  page.add_tables(outputs.at("dominance"), 1);
  page.begin_section("expected", "Expected costs");
  page.add_tables(outputs.at("expected"));
  for (const char* name : {"window-size", "polygons"}) {
    page.add_figure(name, outputs.at(name).json["title"]);
    page.add_tables(outputs.at(name), 0);
  }
  if (!outputs.contains("timings")) return;
  page.begin_section("timings", "Timings");
  page.add_tables(outputs.at("timings"));
}

std::string publish_with(const Page& page, const ReportFolder& files, const FilePath& folder) {
  write_file(files.drafts() / "index.html", page.html());
  return fmt::format("Wrote {}. Open {}", counted_noun(files.publish(), "file"), (folder / "index.html").string());
}

}  // namespace

Document write_report(Prover& prover, const ReportRequest& request) {
  const ReportFolder files(request.folder);
  const Outputs outputs = compute_report(prover, request);
  for (const auto& [name, output] : outputs) files.add(name, output);
  announce("Drawing the figures");
  const std::string missing = draw_figures(files.drafts());

  const Json agreements = agreement_with_print(outputs);
  Page page("Line clipping, counted", files.drafts());
  Strings summary;
  for (const Json& agreement : agreements) {
    page.add_finding(summary.emplace_back(agreement_sentence(agreement)));
    for (const std::string& difference : agreement["differences"].get<Strings>()) summary.push_back("  " + difference);
  }
  for (const std::string& finding : other_findings(outputs)) page.add_finding(summary.emplace_back(finding));
  if (!missing.empty()) page.add_finding(summary.emplace_back(missing));
  lay_out_report(page, outputs,
                 explorer_data(prover, with_catalogue(request.algorithms), request.featured, request.rules));

  return {{{.title = publish_with(page, files, request.folder), .notes = summary}},
          {{"folder", request.folder.string()},
           {"figures", missing.empty()},
           {"agreement", agreements},
           {"findings", other_findings(outputs)}}};
}

void write_comparison(Prover& prover, const ReportRequest& request, const Document& comparison) {
  const ReportFolder files(request.folder);
  files.add("compare", comparison);
  const std::string missing = draw_figures(files.drafts());

  Page page(request.algorithms.front()->name + ", compared", files.drafts());
  for (const std::string& finding : comparison_findings(comparison)) page.add_finding(finding);
  if (is_planar(request.algorithms.front()->problem())) {
    page.add_explorer(explorer_data(prover, request.algorithms, request.featured, request.rules));
  }
  page.begin_section("comparison", "Comparison");
  page.add_html(fault_cards(comparison));
  for (std::size_t number = 1; number <= comparison.json["comparisons"].size(); ++number) {
    page.add_figure(fmt::format("compare-map-{}", number), "Wins and losses by region pair");
  }
  page.add_tables(comparison);
  announce(publish_with(page, files, request.folder));
  if (!missing.empty()) announce(missing);
}

}  // namespace clipcount::analysis
