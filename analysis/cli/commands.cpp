#include "cli/commands.hpp"

#include "catalogue/catalogue.hpp"
#include "claims/audit.hpp"
#include "claims/verdicts.hpp"
#include "formats/columns.hpp"
#include "report/report.hpp"
#include "support/bad_input.hpp"
#include "tables/algorithm_table.hpp"
#include "tables/listings.hpp"
#include "tables/paper_tables.hpp"
#include "workloads/count.hpp"
#include "workloads/segment_file.hpp"

namespace clipcount::analysis {
namespace {

const Convention& convention_of(const Options& options) {
  return convention_named(options.convention.value_or("plain"));
}

std::optional<NamedCostModel> cost_model_of(const Options& options) {
  return options.cost_model ? std::optional(cost_model_from(*options.cost_model)) : std::nullopt;
}

}  // namespace

Output list_command(const Options& /*options*/) { return catalogue_listing(); }

Output cases_command(const Options& /*options*/) { return case_listing(); }

Output count_command(const Options& options) {
  const Algorithm& algorithm = catalogued(options.algorithm);
  const Problem problem = algorithm.problem();
  const Rationals bounds = parse_bounds(problem, options.window);
  std::vector<Rationals> segments;
  if (options.segment && !options.input) {
    segments.push_back(parse_rationals(*options.segment, "--segment", traits_of(problem).end_names));
    require_valid_ends(problem, segments.front(), "--segment");
  } else if (options.input && !options.segment) {
    segments = read_segments(*options.input, problem);
  } else {
    throw BadInput("count needs either --segment or --input");
  }
  return count_segments(algorithm, segments, bounds,
                        {&convention_of(options), cost_model_of(options), options.trace, options.mean});
}

Output table_command(const Options& options) {
  if (options.table.empty() == options.algorithms.empty()) {
    throw BadInput("table needs either --algorithms or one of {}", joined(paper_table_names(), ", "));
  }
  if (!options.table.empty()) {
    if (options.by || options.convention || options.generic) {
      throw BadInput("--by, --convention and --generic go with --algorithms; a paper's table has its own layout");
    }
    return paper_table(options.table);
  }
  const Breakdown by = breakdown_named(options.by.value_or("region-pair"));
  Prover prover(options.limits);
  std::vector<TabulatedAlgorithm> tabulated;
  for (const std::string& name : options.algorithms) {
    const Algorithm& algorithm = catalogued(name);
    tabulated.push_back(
        {&algorithm, prover.tallies_by_cell(algorithm, Scope{options.generic}.cells(algorithm.problem()))});
  }
  return algorithm_table(tabulated, by, convention_of(options), options.generic);
}

Output verify_command(const Options& options) {
  const Convention& convention = convention_of(options);
  Prover prover(options.limits);
  return verification_output(verify(prover, catalogued(options.algorithm)), convention);
}

Output check_command(const Options& options) {
  if (options.assume && options.cost_model) throw BadInput("give either --cost-model or --assume, not both");
  Vocabulary vocabulary{&convention_of(options), cost_model_of(options)};
  if (options.assume) vocabulary.assumptions.emplace(*options.assume, *vocabulary.convention);
  const Claim claim = parse_claim(options.claim, vocabulary, catalogued);
  const Scope scope{options.generic, options.mean};
  Prover prover(options.limits);
  return decision_output(claim, scope, decide(prover, claim, scope));
}

Output audit_command(const Options& options) {
  Prover prover(options.limits);
  return audit(prover);
}

Output report_command(const Options& options) { return write_report(options.out.value_or("report")); }

}  // namespace clipcount::analysis
