// The commands that list and tabulate.
#include "base/names.hpp"
#include "cases/cases.hpp"
#include "catalogue/catalogue.hpp"
#include "cli/chosen.hpp"
#include "cli/commands.hpp"
#include "output/breakdowns/breakdowns.hpp"
#include "output/recounts/paper_tables.hpp"
#include "output/recounts/timing_tables.hpp"
#include "output/shared/listings.hpp"
#include "runner/headers/starter.hpp"

namespace clipcount::analysis {
namespace {

Strings paper_table_names() {
  Strings names;
  std::ranges::transform(nln_figure_numbers, std::back_inserter(names), nln_figure_name);
  std::ranges::transform(bui_skala_table_numbers, std::back_inserter(names), bui_skala_table_name);
  names.insert(names.end(), timing_table_names.begin(), timing_table_names.end());
  return names;
}

bool is_timing_table(const std::string& name) { return std::ranges::count(timing_table_names, name) > 0; }

Document paper_table_named(const std::string& name, const Options& options) {
  if (is_timing_table(name)) {
    Prover prover(options.limits, Jobs(options.jobs));
    const TimingTableSettings settings{chosen_workload_pricing(options).costs, options.sampling, options.timings};
    return timing_table_document(recount_timing_tables(prover, {name}, settings).front());
  }
  for (const int number : nln_figure_numbers) {
    if (name == nln_figure_name(number)) return nln_figure_document(recount_nln_figure(number));
  }
  return bui_skala_document(
      recount_bui_skala_table(choice_among(bui_skala_table_numbers, bui_skala_table_name, name, "table")));
}

// Nothing for outcode-pair, which is no grouping of the cases.
std::optional<GroupBy> chosen_grouping(const Options& options) {
  constexpr std::array groupings{GroupBy::region_pair, GroupBy::outcome, GroupBy::single_case};
  Strings names;
  for (const GroupBy by : groupings) names.emplace_back(text_of(by));
  names.emplace_back(by_outcodes);
  const std::size_t index = choice_among(names, options.by.value_or(names.front()), "--by");
  return index < groupings.size() ? std::optional(groupings.at(index)) : std::nullopt;
}

ExitCode tabulate_algorithms(const Options& options) {
  AlgorithmFinder finder = finder_for(options);
  const Algorithms algorithms = finder.find_all(options.algorithms);
  Prover prover(options.limits);
  const std::optional<GroupBy> by = chosen_grouping(options);
  if (std::ranges::all_of(algorithms, has_cases, &Algorithm::problem) && by) {
    print(case_breakdown_document(
              break_down_by_cases(prover, algorithms, *by, chosen_convention(options), options.generic)),
          options);
    return ExitCode::done;
  }
  if (options.generic || (options.by && by)) {
    throw BadInput("only the plane has cases; elsewhere a table is by outcode-pair, and that is without --generic");
  }
  const OutcodeBreakdown breakdown = break_down_by_outcodes(prover, algorithms, chosen_convention(options));
  print(outcode_breakdown_document(breakdown), options);
  return breakdown.unfinished.none() ? ExitCode::done : ExitCode::undecided;
}

}  // namespace

ExitCode list_command(const Options& options) {
  std::vector<About> listed = options.algorithms.empty() ? descriptions() : std::vector<About>();
  for (const std::string& names : options.algorithms) {
    for (const std::string& name : split(names, ",")) listed.push_back(description_of(name));
  }
  print(catalogue_listing(listed, options.all || !options.algorithms.empty()), options);
  return ExitCode::done;
}

ExitCode cases_command(const Options& options) {
  print(case_listing(), options);
  return ExitCode::done;
}

ExitCode table_command(const Options& options) {
  const Strings names = paper_table_names();
  if (options.table.empty() == options.algorithms.empty()) {
    throw BadInput("table needs either --algorithms or one of {}", joined(names, ", "));
  }
  const std::string name = options.table.empty() ? "" : names[choice_among(names, options.table, "table")];
  if ((options.timings || options.cost_model || options.sampling.samples != Sampling().samples) &&
      !is_timing_table(name)) {
    throw BadInput("--timings, --cost-model and --samples go with a table of times, such as {}", timing_table_names[0]);
  }
  if (name.empty()) return tabulate_algorithms(options);
  if (options.by || options.convention || options.generic) {
    throw BadInput("--by, --convention and --generic go with --algorithms; a paper's table has its own layout");
  }
  print(paper_table_named(name, options), options);
  return ExitCode::done;
}

ExitCode new_command(const Options& options) {
  print(starter_document(write_starter(options.name)), options);
  return ExitCode::done;
}

}  // namespace clipcount::analysis
