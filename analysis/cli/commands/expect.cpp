#include "cli/commands/list_of_commands.hpp"
#include "cli/shared_options.hpp"
#include "output/synthesis/bounds.hpp"
#include "output/workloads/expectations.hpp"
#include "studies/synthesis/objective.hpp"

namespace clipcount::analysis {

namespace {

struct ExpectCommand : Command {
  ExpectCommand()
      : Command({"expect", "Give mean counts and costs for a workload", "expect nln lssa --space -3,-3,3,3"}) {}

  WorkloadOptions work{*this};
  const bool& bound = flag("--bound", "Show each cost beside the least that `synthesize` could reach");
  GivenOption given{*this};
  ConventionOption convention{*this};
  const unsigned& samples = samples_option(*this);

  [[nodiscard]] ExitCode run() const override {
    const bool is_a_file = work.input.path.has_value();
    if (work.space.has_value() == is_a_file) throw BadInput("expect needs either --space or --input");
    const Pricing pricing = work.costs.workload_pricing(convention.chosen());
    AlgorithmFinder finder = work.headers.finder(HeaderOptions::Use::counted, work.tolerance);
    // A file may hold single points, which are not lines, and too many rows to run an approximate algorithm on each.
    const Algorithms algorithms = work.algorithms(finder, is_a_file);
    const ClipProblem& problem = workload_problem(algorithms);
    if (bound) require_cases(problem, "--bound is");

    const Rationals window = work.window.bounds(problem);
    Prover prover({}, Jobs(core_count()), given.contract());
    const Workload workload = is_a_file ? expect_in_file(prover, algorithms, work.input.file(), window)
                                        : expect_in_space(prover, algorithms, work.window.space(work.space, problem),
                                                          window, {work.seed, samples});
    Document document = workload_document(workload, pricing);
    if (bound)
      document.append(mean_bound_document(workload, pricing.costs,
                                          bound_for({pricing.costs.model, Goal::mean, workload.case_shares})));
    print(document);
    return ExitCode::done;
  }
};

}  // namespace

std::shared_ptr<Command> expect_command() { return std::make_shared<ExpectCommand>(); }

}  // namespace clipcount::analysis
