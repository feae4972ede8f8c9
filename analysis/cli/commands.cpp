#include "cli/commands.hpp"

#include "base/bad_input.hpp"
#include "catalogue/catalogue.hpp"
#include "input/algorithm_finder.hpp"
#include "input/headers/starter.hpp"
#include "input/polygons/wkt.hpp"
#include "output/columns.hpp"
#include "output/expectations.hpp"
#include "output/listings.hpp"
#include "output/report/report.hpp"
#include "output/verdicts.hpp"
#include "studies/comparison/compare.hpp"
#include "studies/comparison/dominance.hpp"
#include "studies/comparison/league.hpp"
#include "studies/ledger/audit.hpp"
#include "studies/recounts/algorithm_table.hpp"
#include "studies/recounts/outcode_table.hpp"
#include "studies/recounts/paper_tables.hpp"
#include "studies/timing/timings.hpp"
#include "studies/workloads/count.hpp"
#include "studies/workloads/count_polygons.hpp"

namespace clipcount::analysis {
namespace {

const Convention& convention_of(const Options& options) {
  return convention_named(options.convention.value_or("plain"));
}

std::optional<NamedCostModel> cost_model_of(const Options& options) {
  return options.cost_model ? std::optional(cost_model_from(*options.cost_model)) : std::nullopt;
}

AlgorithmFinder finder_for(const Options& options) {
  const Rational tolerance =
      options.tolerance ? parse_rationals(*options.tolerance, "--tolerance", {"length"})[0] : default_tolerance();
  if (tolerance <= 0) throw BadInput("--tolerance must be positive");
  return {options.line ? Problem::line : Problem::segment, tolerance};
}

CountingRules priced_rules(const Options& options) {
  return {&convention_of(options), cost_model_from(options.cost_model.value_or("unit"))};
}

SegmentFile segment_file_of(const Options& options) {
  if (!options.decimal) return {options.input.value()};
  if (options.decimal != "point" && options.decimal != "comma") throw BadInput("--decimal is point or comma");
  return {options.input.value(), options.decimal == "point" ? '.' : ','};
}

// A file may hold single points, which are not lines, and too many rows to run an approximate algorithm on each.
Algorithms workload_algorithms(AlgorithmFinder& finder, const Options& options) {
  return options.algorithms.empty() && options.input ? exact_algorithms_for(Problem::segment)
                                                     : finder.find_all(options.algorithms);
}

}  // namespace

Document list_command(const Options& /*options*/) { return catalogue_listing(); }

Document cases_command(const Options& /*options*/) { return case_listing(); }

Document count_command(const Options& options) {
  AlgorithmFinder finder = finder_for(options);
  const Algorithm& algorithm = finder.find(options.algorithm);
  const Problem problem = algorithm.problem();
  const CountSettings settings{&convention_of(options), cost_model_of(options), options.trace, options.mean};
  const bool polygons = takes_polygons(problem);
  const std::optional<std::string>& single = polygons ? options.polygon : options.segment;
  if (single.has_value() == options.input.has_value() || (polygons ? options.segment : options.polygon)) {
    throw BadInput("count {} needs either {} or --input", algorithm.name, polygons ? "--polygon" : "--segment");
  }
  if (polygons) {
    return count_polygons(
        algorithm, single ? Pieces<Rational>{parse_polygon(*single, "--polygon")} : read_polygons(*options.input),
        options.window, settings);
  }
  const Rationals bounds = parse_bounds(problem, options.window);
  if (!single) return count_file(algorithm, segment_file_of(options), bounds, settings);
  const Rationals ends = parse_rationals(*single, "--segment", traits_of(problem).end_names);
  require_valid_ends(problem, ends, "--segment");
  return count_segments(algorithm, {ends}, bounds, settings);
}

Document table_command(const Options& options) {
  if (options.table.empty() == options.algorithms.empty()) {
    throw BadInput("table needs either --algorithms or one of {}", joined(paper_table_names(), ", "));
  }
  if (!options.table.empty()) {
    if (options.by || options.convention || options.generic) {
      throw BadInput("--by, --convention and --generic go with --algorithms; a paper's table has its own layout");
    }
    return paper_table(options.table);
  }
  Prover prover(options.limits);
  AlgorithmFinder finder = finder_for(options);
  const Algorithms algorithms = finder.find_all(options.algorithms);
  const bool planar = std::ranges::all_of(algorithms, is_planar, &Algorithm::problem);
  if (!planar || options.by == "outcode-pair") {
    if (options.generic || options.by.value_or("outcode-pair") != "outcode-pair") {
      throw BadInput("only the plane has cases; elsewhere a table is by outcode-pair, and that is without --generic");
    }
    return outcode_table(prover, algorithms, convention_of(options));
  }
  const Breakdown by = breakdown_named(options.by.value_or("region-pair"));
  std::vector<TabulatedAlgorithm> tabulated;
  for (const Algorithm* algorithm : algorithms) {
    tabulated.push_back(
        {algorithm, prover.tallies_by_case(*algorithm, Scope{options.generic}.cases(algorithm->problem()))});
  }
  return algorithm_table(tabulated, by, convention_of(options), options.generic);
}

Document verify_command(const Options& options) {
  const Convention& convention = convention_of(options);
  Prover prover(options.limits);
  AlgorithmFinder finder = finder_for(options);
  return verification_output(verify(prover, finder.find(options.algorithm)), convention);
}

Document check_command(const Options& options) {
  if (options.assume && options.cost_model) throw BadInput("give either --cost-model or --assume, not both");
  CountingRules rules{&convention_of(options), cost_model_of(options)};
  if (options.assume) rules.assumptions.emplace(*options.assume, *rules.convention);
  AlgorithmFinder finder = finder_for(options);
  const Claim claim = parse_claim(options.claim, rules, std::bind_front(&AlgorithmFinder::find, &finder));
  const Scope scope{options.generic, options.mean};
  Prover prover(options.limits);
  return decision_output(claim, scope, decide(prover, claim, scope));
}

Document audit_command(const Options& options) {
  Prover prover(options.limits);
  return audit(prover);
}

Document compare_command(const Options& options) {
  const CountingRules rules = priced_rules(options);
  AlgorithmFinder finder = finder_for(options);
  const Algorithms algorithms = finder.find_all(options.algorithms);
  if (algorithms.size() < 2) throw BadInput("compare needs two or more different algorithms");
  Prover prover(options.limits);
  Document output = compare_algorithms(prover, algorithms, rules, {options.generic, options.mean});
  if (options.out) write_comparison(prover, {*options.out, algorithms, algorithms, rules}, output);
  return output;
}

Document rank_command(const Options& options) {
  const CountingRules rules = priced_rules(options);
  AlgorithmFinder finder = finder_for(options);
  const Algorithms algorithms = finder.find_all(options.algorithms);
  Prover prover(options.limits);
  Document output = league_table(prover, algorithms, rules);
  output.append(dominance_matrices(prover, algorithms, rules, {options.generic, options.mean}));
  return output;
}

Document expect_command(const Options& options) {
  if (options.space.has_value() == options.input.has_value()) throw BadInput("expect needs either --space or --input");
  const CountingRules rules = priced_rules(options);
  const Rationals window = parse_bounds(Problem::segment, options.window);
  AlgorithmFinder finder = finder_for(options);
  const Algorithms algorithms = workload_algorithms(finder, options);
  Prover prover(options.limits);
  if (options.input) {
    return workload_output(expect_in_file(prover, algorithms, segment_file_of(options), window), rules);
  }
  const Rationals box = parse_bounds(Problem::segment, options.space, "--space");
  return workload_output(expect_in_space(prover, algorithms, box, window, options.sampling), rules);
}

Document time_command(const Options& options) {
  const TimingSettings settings{priced_rules(options).cost_model.value(), options.sampling};
  AlgorithmFinder finder = finder_for(options);
  if (options.rows) {
    if (options.rows != "bui-skala-1" && options.rows != "bui-skala-2") {
      throw BadInput("--rows is bui-skala-1 or bui-skala-2");
    }
    if (options.space || options.input || options.window || options.cost_model) {
      throw BadInput("--rows brings its own segments, window and weights");
    }
    return time_bui_skala_rows(options.rows->back() - '0',
                               options.algorithms.empty() ? Algorithms{} : finder.find_all(options.algorithms),
                               settings);
  }
  if (options.space && options.input) throw BadInput("give either --space or --input, not both");
  const Rationals window = parse_bounds(Problem::segment, options.window);
  const Algorithms algorithms =
      options.algorithms.empty() ? exact_algorithms_for(Problem::segment) : finder.find_all(options.algorithms);
  Prover prover(options.limits);
  if (options.input) return time_in_file(prover, algorithms, segment_file_of(options), window, settings);
  const Rationals box =
      options.space ? parse_bounds(Problem::segment, options.space, "--space") : space_around(window, 3);
  return time_in_space(prover, algorithms, box, window, settings);
}

Document calibrate_command(const Options& options) { return calibrate(options.out.value_or("cost-model.json")); }

Document new_command(const Options& options) { return write_starter(options.name); }

Document report_command(const Options& options) {
  AlgorithmFinder finder = finder_for(options);
  const Strings usual{"cohen-sutherland", "liang-barsky", "nln", "lssa", "optimal-tree"};
  Prover prover(options.limits);
  return write_report(prover, {options.out.value_or("report"), finder.find_all(options.algorithms),
                               finder.find_all(options.algorithms.empty() ? usual : options.algorithms),
                               priced_rules(options), options.timings});
}

}  // namespace clipcount::analysis
