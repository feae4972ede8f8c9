#include "cli/commands.hpp"

#include "catalogue/catalogue.hpp"
#include "formats/columns.hpp"
#include "report/report.hpp"
#include "support/bad_input.hpp"
#include "tables/algorithm_table.hpp"
#include "tables/listings.hpp"
#include "tables/paper_tables.hpp"
#include "tables/witness_tallies.hpp"
#include "workloads/count.hpp"
#include "workloads/segment_file.hpp"

namespace clipcount::analysis {
namespace {

const Convention& convention_of(const Options& options) { return convention_named(options.convention.value_or("plain")); }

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
  return count_segments(algorithm, segments, bounds, convention_of(options), options.trace);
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
  std::vector<TabulatedAlgorithm> tabulated;
  for (const std::string& name : options.algorithms) {
    TabulatedAlgorithm& entry = tabulated.emplace_back(TabulatedAlgorithm{&catalogued(name), {}});
    for (const Tally& tally : witness_tallies(*entry.algorithm)) entry.tallies.push_back({tally});
  }
  return algorithm_table(tabulated, by, convention_of(options), options.generic);
}

Output report_command(const Options& options) { return write_report(options.out.value_or("report")); }

}  // namespace clipcount::analysis
