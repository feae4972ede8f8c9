// The commands that give verdicts.
#include "base/progress.hpp"
#include "catalogue/catalogue.hpp"
#include "cli/chosen.hpp"
#include "cli/commands.hpp"
#include "output/comparison/comparisons.hpp"
#include "output/comparison/correctness.hpp"
#include "output/comparison/dominance_tables.hpp"
#include "output/comparison/rankings.hpp"
#include "output/ledger/ledgers.hpp"
#include "output/proofs/claims.hpp"
#include "output/proofs/verdict_notes.hpp"
#include "output/report/write_report.hpp"
#include "output/rounding/stresses.hpp"
#include "output/synthesis/bounds.hpp"
#include "studies/synthesis/objective.hpp"

namespace clipcount::analysis {

namespace {

// For a command whose exit code a wrong algorithm settles. A user who sets the budget of queries gets all of it.
Limits limits_until_refuted(const Options& options) {
  Limits limits = options.limits;
  limits.stop_once_refuted = limits.solver_queries == 0;
  return limits;
}

Algorithms named_or_published(AlgorithmFinder& finder, const Options& options, PolygonAlgorithms& for_polygons) {
  const Algorithms found = finder.find_all(options.algorithms, &for_polygons);
  return options.algorithms.empty() ? published_among(found) : found;
}

void export_if_asked(const Evidence& evidence, const Options& options) {
  if (options.export_smt) export_queries(evidence, *options.export_smt);
}

}  // namespace

ExitCode verify_command(const Options& options) {
  const Convention& convention = chosen_convention(options);
  Contract contract = chosen_contract(options);
  contract.generic = options.generic;
  AlgorithmFinder finder = finder_for(options, HeadersAre::run_on_double);
  Prover prover(limits_until_refuted(options), Jobs(), contract);
  std::vector<Correctness> results;
  Verdict verdict = Verdict::proved;
  Evidence evidence;
  for (Progress progress("verifying", "algorithm"); const Algorithm* algorithm : finder.find_all(options.algorithms)) {
    Correctness& correctness = results.emplace_back(check_correctness(prover, *algorithm, convention));
    try_on_double(prover, correctness);
    verdict = both(verdict, correctness.verification.verdict);
    evidence.add(correctness.verification.evidence);
    progress.advance();
  }
  export_if_asked(evidence, options);
  print(correctness_document(results, verdict), options);
  return exit_code_for(verdict);
}

ExitCode stress_command(const Options& options) {
  const StressSettings settings = chosen_stress_settings(options);
  const bool on_double = settings.arithmetic.type == NumberType::float64 && !settings.arithmetic.fused;
  Options as_on_a_machine = options;
  as_on_a_machine.ieee = true;  // so that the paths go on past a division by zero, as the machine's do
  AlgorithmFinder finder = finder_for(as_on_a_machine, on_double ? HeadersAre::run_on_double : HeadersAre::counted);
  const Algorithms algorithms = finder.find_all(options.algorithms);

  // The paths only suggest inputs, so those that are slow to find are left.
  Prover prover({.paths = 5000, .solver_queries = queries_in_a_brief_stage}, Jobs(options.jobs),
                chosen_contract(options));
  const std::vector<Stress> stresses = stress_each(prover, algorithms, settings);
  if (options.out) write_stresses(ReportFolder(*options.out), stresses, prover.jobs());
  print(stress_document(stresses), options);
  return std::ranges::any_of(stresses, &Stress::is_refuted) ? ExitCode::refuted : ExitCode::done;
}

ExitCode check_command(const Options& options) {
  if (options.assume && options.cost_model) throw BadInput("give either --cost-model or --assume, not both");
  CountingRules rules{&chosen_convention(options), chosen_cost_model(options)};
  if (options.assume) rules.assumptions.emplace(*options.assume, "--assume", *rules.convention);
  AlgorithmFinder finder = finder_for(options, HeadersAre::run_on_double);
  const auto against = options.against.empty() ? std::nullopt : std::optional(finder.find_all(options.against));
  const std::vector<ClaimAgainst> claims =
      parse_against_each(options.claim, rules, std::bind_front(&AlgorithmFinder::find, &finder), against);
  const bool has_star = claims.front().rival != nullptr;
  if (against && !has_star)
    throw BadInput("--against says what * stands for, as in 'div(nln) <= div(*)', but the claim has none");
  Prover prover(options.limits, Jobs(), chosen_contract(options));
  const Scope scope{options.generic, options.mean};
  const auto finish = [&](const auto& check) {
    export_if_asked(check.evidence, options);
    print(check_document(check), options);
    return exit_code_for(check.verdict);
  };
  return has_star ? finish(check_against_each(prover, options.claim, claims, scope))
                  : finish(check_claim(prover, claims.front().claim, scope));
}

ExitCode audit_command(const Options& options) {
  Prover prover(options.limits, Jobs(options.jobs));
  const Ledger ledger = audit(prover);
  Evidence evidence;
  for (const LedgerLine& line : ledger) evidence.add(line.evidence);
  export_if_asked(evidence, options);
  print(ledger_document(ledger), options);
  return ExitCode::done;
}

ExitCode compare_command(const Options& options) {
  const Pricing pricing = chosen_pricing(options);
  AlgorithmFinder finder = finder_for(options, HeadersAre::run_on_double);
  const Algorithms algorithms = finder.find_all(options.algorithms);
  if (algorithms.size() < 2) throw BadInput("compare needs two or more different algorithms");
  if (options.bound && (options.given || those_for(segment_problem, algorithms) != algorithms)) {
    throw BadInput("--bound is for clippers of any segment in the plane, so not for lines, volumes or --given");
  }
  Prover prover(limits_until_refuted(options), Jobs(options.jobs), chosen_contract(options));
  const Comparison comparison = compare_algorithms(prover, algorithms, pricing, {options.generic, options.mean});
  if (options.out) {
    const ReportFolder folder(*options.out);
    write_comparison(folder, comparison, case_lookup_for(prover, algorithms, algorithms, pricing), prover.jobs());
  }
  export_if_asked(comparison.evidence(), options);
  Document document = comparison_document(comparison);
  if (options.bound)
    document.append(worst_bound_document(comparison.league, bound_for({pricing.costs.model, Goal::worst})));
  print(document, options);
  return exit_code_for(comparison.league.verdict(), comparison.is_decided());
}

ExitCode rank_command(const Options& options) {
  const Pricing pricing = chosen_pricing(options);
  AlgorithmFinder finder = finder_for(options, HeadersAre::run_on_double);
  PolygonAlgorithms for_polygons;
  const Algorithms algorithms = named_or_published(finder, options, for_polygons);
  Prover prover(limits_until_refuted(options), Jobs(options.jobs), chosen_contract(options));
  League league = league_of(prover, algorithms, pricing);
  league.polygon_clippers = for_polygons;
  const Dominance dominance = dominance_among(prover, algorithms, pricing, {options.generic, options.mean});
  Evidence evidence = league.evidence();
  evidence.add(dominance.evidence);
  export_if_asked(evidence, options);
  Document document = ranking_document(league);
  document.append(dominance_document(dominance));
  print(document, options);
  return exit_code_for(league.verdict(), dominance.is_decided());
}

ExitCode report_command(const Options& options) {
  const Strings usually_featured{"cohen-sutherland", "liang-barsky", "nln", "lssa", "optimal-tree"};
  AlgorithmFinder finder = finder_for(options, HeadersAre::run_on_double);
  PolygonAlgorithms for_polygons;
  const ReportRequest request{
      named_or_published(finder, options, for_polygons),
      finder.find_all(options.algorithms, &for_polygons),
      finder.find_all(options.algorithms.empty() ? usually_featured : options.algorithms, &for_polygons),
      chosen_pricing(options),
      options.timings,
      !options.algorithms.empty(),
      for_polygons};
  const ReportFolder folder(options.out.value_or("report"));
  Prover prover(options.limits, Jobs(options.jobs));
  print(write_report(folder, compile_report(prover, request), prover.jobs()), options);
  return ExitCode::done;
}

}  // namespace clipcount::analysis
