// The commands that average over many segments, or time them.
#include "base/names.hpp"
#include "base/typed_lists.hpp"
#include "cases/cases.hpp"
#include "catalogue/catalogue.hpp"
#include "cli/chosen.hpp"
#include "cli/commands.hpp"
#include "output/recounts/paper_tables.hpp"
#include "output/report/write_report.hpp"
#include "output/synthesis/bounds.hpp"
#include "output/timing/sweeps.hpp"
#include "output/timing/timings.hpp"
#include "output/workloads/expectations.hpp"
#include "studies/synthesis/objective.hpp"
#include "studies/timing/calibration.hpp"

namespace clipcount::analysis {
namespace {

// With none named, a space of six or eight numbers asks for the clippers of that volume.
Algorithms workload_algorithms(const Options& options, AlgorithmFinder& finder, bool only_exact_segment_clippers) {
  if (!options.algorithms.empty()) return finder.find_all(options.algorithms);
  const std::size_t numbers = typed_fields(options.space.value_or("")).size();
  if (const ClipProblem* volume = volume_with_coordinates(numbers)) return exact_ones_for(*volume, catalogue());
  return only_exact_segment_clippers ? exact_ones_for(segment_problem, catalogue()) : finder.find_all({});
}

RowTimings time_chosen_rows(const Options& options, AlgorithmFinder& finder) {
  const int table = choice_among(bui_skala_table_numbers, bui_skala_table_name, options.rows.value(), "--rows");
  if (options.space || options.input || options.window || options.cost_model) {
    throw BadInput("--rows brings its own segments, window and weights");
  }
  return time_bui_skala_rows(table, options.algorithms.empty() ? Algorithms{} : finder.find_all(options.algorithms),
                             options.sampling);
}

WorkloadTimings time_chosen_workload(const Options& options, AlgorithmFinder& finder) {
  if (options.space && options.input) throw BadInput("give either --space or --input, not both");
  const NamedCostModel costs = chosen_workload_pricing(options).costs;
  const Algorithms algorithms = workload_algorithms(options, finder, true);
  const ClipProblem& problem = workload_problem(algorithms);
  const Rationals window = chosen_window(options, problem);
  Prover prover(options.limits);
  if (options.input)
    return time_in_file(prover, algorithms, chosen_input_file(options), window, costs, options.sampling);
  return time_in_space(prover, algorithms, chosen_space(options, problem), window, costs, options.sampling);
}

Document sweep_chosen(const Options& options, AlgorithmFinder& finder) {
  if (options.space || options.input || options.window || options.rows)
    throw BadInput("--sweep brings its own spaces and window");
  const Algorithms algorithms = finder.find_all(options.algorithms);
  if (!has_cases(workload_problem(algorithms))) throw BadInput("--sweep is for the plane, not for volumes");
  std::optional<ReportFolder> folder;
  if (options.out) folder.emplace(*options.out);
  NamedCostModel costs = chosen_workload_pricing(options).costs;
  if (!options.cost_model) {
    costs.model = measure_operations();
    costs.name = weights_text(costs.model);
  }
  Prover prover(options.limits);
  const Document document = sweep_document(sweep_spaces(prover, algorithms, costs, options.sampling));
  if (folder) write_sweep(*folder, document, Jobs());
  return document;
}

}  // namespace

ExitCode expect_command(const Options& options) {
  if (options.space.has_value() == options.input.has_value()) throw BadInput("expect needs either --space or --input");
  const Pricing pricing = chosen_workload_pricing(options);
  AlgorithmFinder finder = finder_for(options);
  // A file may hold single points, which are not lines, and too many rows to run an approximate algorithm on each.
  const Algorithms algorithms = workload_algorithms(options, finder, options.input.has_value());
  const ClipProblem& problem = workload_problem(algorithms);
  if (options.bound && !has_cases(problem)) throw BadInput("--bound is for the plane, not for volumes");
  const Rationals window = chosen_window(options, problem);
  Prover prover(options.limits, Jobs(options.jobs), chosen_contract(options));
  const Workload workload =
      options.input ? expect_in_file(prover, algorithms, chosen_input_file(options), window)
                    : expect_in_space(prover, algorithms, chosen_space(options, problem), window, options.sampling);
  Document document = workload_document(workload, pricing);
  if (options.bound) {
    const double bound = bound_for({pricing.costs.model, Goal::mean, workload.case_shares});
    document.append(mean_bound_document(workload, pricing.costs, bound));
  }
  print(document, options);
  return ExitCode::done;
}

ExitCode time_command(const Options& options) {
  AlgorithmFinder finder = finder_for(options);
  if (options.sweep) {
    print(sweep_chosen(options, finder), options);
    return ExitCode::done;
  }
  if (options.out) throw BadInput("--out goes with --sweep");
  print(options.rows ? timings_document(time_chosen_rows(options, finder))
                     : timings_document(time_chosen_workload(options, finder)),
        options);
  return ExitCode::done;
}

ExitCode calibrate_command(const Options& options) {
  const FilePath file = options.out.value_or("cost-model.json");
  if (exists(symlink_status(file))) throw BadInput("{} already exists; choose another --out", in_quotes(file.string()));
  const Document document = calibration_document(measure_operations(), file);
  write_file(file, format_named("json").render(document));
  print(document, options);
  return ExitCode::done;
}

}  // namespace clipcount::analysis
