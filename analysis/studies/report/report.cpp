#include "studies/report/report.hpp"

#include <clipcount/core/detail/recomputed_slope.hpp>

#include "base/conventions.hpp"
#include "base/progress.hpp"
#include "cases/cases.hpp"
#include "catalogue/adapter.hpp"
#include "catalogue/catalogue.hpp"
#include "proofs/claims/decide.hpp"
#include "proofs/prover.hpp"
#include "proofs/verdict.hpp"
#include "studies/recounts/other_rivals.hpp"

namespace clipcount::analysis {
namespace {

// The textbook's Cohen-Sutherland can be read in two ways, and the catalogue has the one that keeps its first slope.
// This is the verdict on "NLN never divides more often than the other reading does", for generic inputs.
Verdict fewest_divisions_against_other_reading(Prover& prover) {
  static const TemplateAlgorithm rival(
      SegmentInWindow(), {.name = "the textbook's other reading", .source = "", .departures = ""},
      [](const auto& segment, const auto& window) { return detail::with_recomputed_slope(segment, window); });
  const Claim claim = never_needs_more(catalogued("nln"), rival, "div", {&convention_named("plain")});
  return ClaimDecider(prover).decide(claim, {.generic = true}).verdict;
}

Report::Timings measured_times(Prover& prover, const ReportRequest& request, const std::vector<BuiSkalaTable>& tables) {
  const Rationals& window = default_window();
  const Algorithms rivals = exact_ones_for(segment_problem, request.algorithms);
  Report::Timings timings;
  if (!rivals.empty()) {
    timings.in_space = time_in_space(prover, rivals, space_around(window, 3), window, request.pricing.costs);
  }
  for (const BuiSkalaTable& table : tables)
    timings.by_row.push_back(time_bui_skala_rows(table.number, algorithms_of(table.terms.rivals)));
  return timings;
}

// The ledger's counterexamples may name any algorithm of the catalogue.
Algorithms with_catalogue(Algorithms algorithms) {
  for (const Algorithm* entry : catalogue()) {
    if (std::ranges::count(algorithms, entry->name, &Algorithm::name) == 0) algorithms.push_back(entry);
  }
  return algorithms;
}

}  // namespace

bool Report::is_about(const std::string& algorithm) const {
  return !selection || std::ranges::count(*selection, algorithm) > 0;
}

bool Report::is_about_any_of(const Algorithms& algorithms) const {
  return std::ranges::any_of(algorithms, [&](const Algorithm* algorithm) { return is_about(algorithm->name); });
}

bool Report::is_about(const LedgerLine& line) const {
  return std::ranges::all_of(line.algorithms, [&](const Algorithm* algorithm) { return is_about(algorithm->name); });
}

Report compile_report(Prover& prover, const ReportRequest& request) {
  Report report;
  if (request.is_a_selection) report.selection = names_of(request.algorithms);
  announce("Recounting the papers' tables");
  const Algorithms chosen = request.is_a_selection ? request.algorithms : Algorithms();
  report.nln_figures = prover.jobs().results_for(
      nln_figure_numbers, [&](int number) { return with_more_rivals(chosen, recount_nln_figure(number), prover); });
  report.bui_skala_tables = prover.jobs().results_for(bui_skala_table_numbers, [&](int number) {
    return with_more_rivals(chosen, recount_bui_skala_table(number), prover);
  });
  report.timing_tables = recount_timing_tables(prover, {timing_table_names.begin(), timing_table_names.end()},
                                               {request.pricing.costs, {}, request.with_timings, chosen});
  announce("Deciding the papers' claims");
  report.ledger = audit(prover);
  report.against_other_reading = fewest_divisions_against_other_reading(prover);
  announce("Verifying and ranking the algorithms");
  report.league = league_of(prover, request.algorithms, request.pricing, request.polygon_clippers);
  report.dominance = dominance_among(prover, request.algorithms, request.pricing, {});
  report.case_lookup =
      case_lookup_for(prover, request.is_a_selection ? request.algorithms : with_catalogue(request.algorithms),
                      request.featured, request.pricing);
  announce("Running them on double and float");
  report.rounding = survey_rounding(prover, request.with_ours);
  for (const auto& [algorithm, by_type] : report.rounding.rows) {
    const std::optional<Stress>& on_double = by_type.front();
    if (report.first_rounding_failure || !on_double || !on_double->is_refuted()) continue;
    report.first_rounding_failure.emplace(*on_double, neighbourhood_of(*on_double));
  }

  announce("Computing expected costs");
  report.four_spaces = costs_in_four_spaces(prover, request.algorithms);
  report.waste = profile_in_space(prover, counted_on_generic_segments(prover, request.algorithms),
                                  space_around(default_window(), 3), default_window());
  report.window_size = costs_against_window_size(prover, chosen);
  report.bound = costs_against_bound(prover, request.with_ours, request.pricing.costs);
  report.divisions = trade_off_among(prover, request.with_ours);
  report.polygons = polygon_growth();
  if (request.with_timings) {
    announce("Timing");
    report.timings = measured_times(prover, request, report.bui_skala_tables);
  }
  return report;
}

}  // namespace clipcount::analysis
