#include "catalogue/catalogue.hpp"
#include "cli/commands/list_of_commands.hpp"
#include "cli/shared_options.hpp"
#include "output/report/write_report.hpp"

namespace clipcount::analysis {

namespace {

struct ReportCommand : Command {
  ReportCommand()
      : Command({"report", "Write every table and figure, and a page to explore them", "report --out report"}) {}

  const Typed& out = text("--out", "DIR", "The folder to write in; report by default");
  const Strings& names =
      list("--algorithms", "A,B,...", "Rank and price these; the published plane clippers by default");
  HeaderOptions headers{*this};
  ConventionOption convention{*this};
  CostOption costs{*this};
  const bool& timings = flag("--timings", "Add measured times, which differ from run to run");
  const unsigned& jobs = jobs_option(*this);
  BudgetOptions budgets{*this};

  [[nodiscard]] ExitCode run() const override {
    AlgorithmFinder finder = headers.finder(HeaderOptions::Use::run_on_double);
    PolygonAlgorithms for_polygons;
    const Algorithms all = finder.find_all(names, &for_polygons);
    ReportRequest request{all, all, all, costs.pricing(convention.chosen()), timings, !names.empty(), for_polygons};
    if (names.empty()) {
      request.algorithms = published_among(all);
      request.featured = finder.find_all({"cohen-sutherland", "liang-barsky", "nln", "lssa", "optimal-tree"});
    }
    const ReportFolder folder(out.value_or("report"));
    Prover prover(budgets.limits(), Jobs(jobs));
    print(write_report(folder, compile_report(prover, request), prover.jobs()));
    return ExitCode::done;
  }
};

}  // namespace

std::shared_ptr<Command> report_command() { return std::make_shared<ReportCommand>(); }

}  // namespace clipcount::analysis
