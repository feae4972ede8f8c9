// Runs every study that the report shows.
#pragma once

#include "studies/comparison/dominance.hpp"
#include "studies/comparison/league.hpp"
#include "studies/counts/polygon_growth.hpp"
#include "studies/ledger/audit.hpp"
#include "studies/profile/profile.hpp"
#include "studies/recounts/bui_skala_recount.hpp"
#include "studies/recounts/nln_recount.hpp"
#include "studies/recounts/timing_tables.hpp"
#include "studies/report/case_lookup.hpp"
#include "studies/rounding/neighbourhood.hpp"
#include "studies/rounding/survey.hpp"
#include "studies/synthesis/bound_curves.hpp"
#include "studies/synthesis/trade_off.hpp"
#include "studies/timing/row_timings.hpp"
#include "studies/timing/workload_timings.hpp"
#include "studies/workloads/four_spaces.hpp"
#include "studies/workloads/window_size.hpp"

namespace clipcount::analysis {

struct ReportRequest {
  Algorithms algorithms;  // to rank and price. Those of a selection are added to the papers' tables
  Algorithms with_ours;   // to run under rounding, and to plot against the bound
  Algorithms featured;    // ticked in the explorer
  Pricing pricing;
  bool with_timings = false;
  bool is_a_selection = false;           // the user chose the algorithms
  PolygonAlgorithms polygon_clippers{};  // among those
};

struct Report {
  struct Timings {
    std::optional<WorkloadTimings> in_space;  // unless there is no exact segment clipper to time
    std::vector<RowTimings> by_row;
  };

  std::vector<NlnFigure> nln_figures;
  std::vector<BuiSkalaTable> bui_skala_tables;
  std::vector<TimingTable> timing_tables;
  Ledger ledger;
  Verdict against_other_reading = Verdict::undecided;  // of NLN's fewest divisions
  League league;
  Dominance dominance;
  RoundingSurvey rounding;
  std::optional<std::pair<Stress, Neighbourhood>> first_rounding_failure;
  FourSpaces four_spaces;
  Profiles waste;
  WindowSizeCosts window_size;
  BoundCurves bound;
  TradeOff divisions;
  PolygonGrowth polygons;
  CaseLookup case_lookup;
  std::optional<Timings> timings;
  std::optional<Strings> selection;  // the algorithms that the user chose

  [[nodiscard]] bool is_about(const std::string& algorithm) const;
  [[nodiscard]] bool is_about_any_of(const Algorithms& algorithms) const;
  [[nodiscard]] bool is_about(const LedgerLine& line) const;  // about all that its claims name
};

Report compile_report(Prover& prover, const ReportRequest& request);

}  // namespace clipcount::analysis
