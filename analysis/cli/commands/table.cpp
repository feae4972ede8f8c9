#include "base/names.hpp"
#include "cli/commands/list_of_commands.hpp"
#include "cli/shared_options.hpp"
#include "output/breakdowns/breakdowns.hpp"
#include "output/recounts/paper_tables.hpp"
#include "output/recounts/timing_tables.hpp"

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

// Nothing for outcode-pair, which is no grouping of the cases.
std::optional<GroupBy> grouping_named(const Typed& typed) {
  constexpr std::array groupings{GroupBy::region_pair, GroupBy::outcome, GroupBy::single_case};
  Strings names;
  for (const GroupBy by : groupings) names.emplace_back(text_of(by));
  names.emplace_back(by_outcodes);
  const std::size_t index = choice_among(names, typed.value_or(names.front()), "--by");
  return index < groupings.size() ? std::optional(groupings.at(index)) : std::nullopt;
}

struct TableCommand : Command {
  TableCommand() : Command({"table", "Recount a paper's table, or tabulate any algorithms", "table nln-fig7"}) {}

  const Typed& table =
      text("name", "TABLE", "Counts: nln-fig6 to 8, bui-skala-1 or 2. Times: optimal-tree-1 to 4, liang-barsky-1");
  const Strings& names = list("--algorithms", "A,B,...", "Tabulate these instead");
  HeaderOptions headers{*this};
  const Typed& by = text("--by", "KEY", "region-pair (the default), outcome, case or outcode-pair");
  ConventionOption convention{*this};
  const bool& generic = generic_flag(*this);
  const bool& timings = flag("--timings", "In a table of times, also measure on this machine");
  CostOption costs{*this};
  const unsigned& samples = samples_option(*this);
  BudgetOptions budgets{*this};

  [[nodiscard]] ExitCode run() const override {
    const Strings tables = paper_table_names();
    if (table.value_or("").empty() == names.empty())
      throw BadInput("table needs either --algorithms or one of {}", joined(tables, ", "));
    const std::string name = names.empty() ? tables[choice_among(tables, *table, "table")] : "";
    if ((timings || costs.model || samples != Sampling().samples) && !is_timing_table(name))
      throw BadInput("--timings, --cost-model and --samples go with a table of times, such as {}",
                     timing_table_names[0]);
    if (!names.empty()) return tabulate_algorithms();
    if (by || convention.name || generic)
      throw BadInput("--by, --convention and --generic go with --algorithms; a paper's table has its own layout");
    print(paper_table_named(name));
    return ExitCode::done;
  }

  [[nodiscard]] Document paper_table_named(const std::string& name) const {
    if (is_timing_table(name)) {
      Prover prover(budgets.limits(), Jobs(core_count()));
      const TimingTableSettings settings{costs.workload_pricing().costs, {.samples = samples}, timings};
      return timing_table_document(recount_timing_tables(prover, {name}, settings).front());
    }
    for (const int number : nln_figure_numbers) {
      if (name == nln_figure_name(number)) return nln_figure_document(recount_nln_figure(number));
    }
    return bui_skala_document(
        recount_bui_skala_table(choice_among(bui_skala_table_numbers, bui_skala_table_name, name, "table")));
  }

  [[nodiscard]] ExitCode tabulate_algorithms() const {
    AlgorithmFinder finder = headers.finder();
    const Algorithms algorithms = finder.find_all(names);
    Prover prover(budgets.limits());
    const std::optional<GroupBy> grouping = grouping_named(by);
    if (std::ranges::all_of(algorithms, has_cases, &Algorithm::problem) && grouping) {
      print(case_breakdown_document(break_down_by_cases(prover, algorithms, *grouping, convention.chosen(), generic)));
      return ExitCode::done;
    }
    if (generic || (by && grouping))
      throw BadInput("only the plane has cases; elsewhere a table is by outcode-pair, and that is without --generic");
    const OutcodeBreakdown breakdown = break_down_by_outcodes(prover, algorithms, convention.chosen());
    print(outcode_breakdown_document(breakdown));
    return breakdown.unfinished.none() ? ExitCode::done : ExitCode::undecided;
  }
};

}  // namespace

std::shared_ptr<Command> table_command() { return std::make_shared<TableCommand>(); }

}  // namespace clipcount::analysis
