#include "base/bad_input.hpp"
#include "cli/chosen.hpp"
#include "cli/commands.hpp"
#include "output/counts/counts.hpp"

namespace clipcount::analysis {
namespace {

void require_one_input(const Algorithms& algorithms, const PolygonAlgorithms& for_polygons, const Options& options) {
  const bool polygons = !for_polygons.empty();
  const std::string first = polygons ? for_polygons.front()->name() : algorithms.front()->name;
  for (const Algorithm* other : algorithms) {
    const ClipProblem& problem = algorithms.front()->problem();
    if (!polygons && end_names(other->problem()) == end_names(problem) &&
        bound_names(other->problem()) == bound_names(problem))
      continue;
    throw BadInput("{} and {} do not take the same kind of input; count them one at a time", first, other->name);
  }
  const bool has_single = (polygons ? options.polygon : options.segment).has_value();
  if (has_single == options.input.has_value() || (polygons ? options.segment : options.polygon)) {
    throw BadInput("count {} needs either {} or --input", first, polygons ? "--polygon" : "--segment");
  }
  if (polygons && (options.given || options.number)) {
    throw BadInput("{} is for segments and lines, not for polygons", options.given ? "--given" : "--number");
  }
}

// `count_with` gives one algorithm's counts.
template <class List, class CountWith>
ExitCode print_counts(const List& algorithms, const Options& options, CountWith count_with) {
  std::vector<Document> documents;
  bool has_fault = false;
  for (const auto* algorithm : algorithms) {
    const auto counts = count_with(*algorithm);
    documents.push_back(counts_document(counts, algorithms.size() == 1 ? Counting::alone : Counting::beside_others));
    has_fault = has_fault || counts.has_fault();
  }
  print(side_by_side(std::move(documents)), options);
  return has_fault ? ExitCode::refuted : ExitCode::done;
}

ExitCode count_chosen_polygons(const PolygonAlgorithms& algorithms, const CountSettings& settings,
                               const Options& options) {
  const bool is_a_box = !options.window || options.window->find_first_of("gG") == std::string::npos;  // as in POLYGON
  const Polygon<Rational> window =
      is_a_box ? border_of(chosen_window(options)) : parse_one_ring(*options.window, "--window");
  const PolygonsRead subjects =
      options.polygon ? parse_polygons(*options.polygon, "--polygon") : read_polygons(chosen_input_file(options));
  return print_counts(algorithms, options, [&](const PolygonAlgorithm& algorithm) {
    return count_polygons(algorithm, subjects, window, settings);
  });
}

ListedSegments chosen_segments(const ClipProblem& problem, const CountSettings& settings, const Options& options) {
  return options.segment ? list_typed_segment(*options.segment, problem, "--segment")
                         : list_segments(chosen_input_file(options), problem, most_listed_segments(settings));
}

ExitCode count_on_chosen_machine(const Algorithms& algorithms, const CountSettings& settings, const Options& options) {
  if (options.mean) throw BadInput("--mean is for exact counts; leave out it or --number");
  const StressSettings chosen = chosen_stress_settings(options);
  const NumberType type = chosen.arithmetic.type;
  const ClipProblem& problem = algorithms.front()->problem();

  const std::vector<MachineNumber> bounds =
      options.window && problem.bound_count() > 0
          ? parse_machine_numbers(*options.window, type, "--window", bound_names(problem))
          : machine_numbers_from(chosen_window(options, problem), type, "--window");
  const ListedSegments in_file = options.segment ? ListedSegments() : chosen_segments(problem, settings, options);
  return print_counts(algorithms, options, [&](const Algorithm& algorithm) {
    const MachineJudge judge(algorithm, chosen.arithmetic, chosen.allowed_error);
    if (!options.segment) return count_file_on_machine(judge, in_file, bounds, settings);
    return count_on_machine(judge, parse_machine_numbers(*options.segment, type, "--segment", end_names(problem)),
                            bounds, settings);
  });
}

}  // namespace

ExitCode count_command(const Options& options) {
  AlgorithmFinder finder = finder_for(options);
  PolygonAlgorithms for_polygons;
  const Algorithms algorithms = finder.find_all(options.algorithms, &for_polygons);
  const CountSettings settings{&chosen_convention(options), chosen_cost_model(options), options.trace, options.mean,
                               chosen_contract(options).given};
  require_one_input(algorithms, for_polygons, options);
  if (options.number) return count_on_chosen_machine(algorithms, settings, options);
  if (options.fused || options.allowed_error != 0) throw BadInput("--fma and --ulps go with --number");
  if (!for_polygons.empty()) return count_chosen_polygons(for_polygons, settings, options);
  const ClipProblem& problem = algorithms.front()->problem();

  const Rationals bounds = chosen_window(options, problem);
  const ListedSegments listed = chosen_segments(problem, settings, options);
  return print_counts(algorithms, options,
                      [&](const Algorithm& algorithm) { return count_segments(algorithm, listed, bounds, settings); });
}

}  // namespace clipcount::analysis
