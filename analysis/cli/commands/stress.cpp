#include "base/names.hpp"
#include "base/number_text.hpp"
#include "cli/commands/list_of_commands.hpp"
#include "cli/shared_options.hpp"
#include "output/report/write_report.hpp"
#include "output/rounding/stresses.hpp"
#include "output/suggestions/regression_tests.hpp"

namespace clipcount::analysis {

namespace {

struct StressCommand : Command {
  StressCommand()
      : Command({"stress", "Look for failures on double, float or integers", "stress lssa --number float"}) {}

  const Strings& names = list("algorithms", "ALGORITHM", "The whole plane catalogue by default");
  HeaderOptions headers{.command = *this, .takes_flat = true, .tries_several_sides = true};
  MachineOptions machine{
      *this, "double, float, int64, int32, int16 or int8. By default the type of your clip, or else double"};
  const Typed& range =
      text("--range", "N", "The largest size of an integer coordinate; by default the largest of the type");
  const bool& extreme = flag("--extreme", "Count faults on NaN, infinities and numbers near overflow or underflow");
  const Typed& required =
      text("--require", "NAME,...",
           "Promises to keep, or all: inside, kept-ends, on-boundary, direction, reversible, "
           "tiles, far-ends; for hits also never-misses, and for polygons has-area and vertex-count");
  const unsigned& inputs = number(
      "--inputs", "Inputs to try",
      {0, 1000, 1'000'000'000, fmt::format("{}, or {} polygons", default_stress_inputs, default_stress_polygons)});
  const unsigned& seed = seed_option(*this);
  GivenOption given{*this};
  const bool& allows_missed_points = missed_points_flag(*this);
  const Typed& tolerance = tolerance_option(*this);
  const Typed& out = text("--out", "DIR", "Also write a page there, with a picture of each failure");
  const Typed& test = write_test_option(*this);
  const unsigned& jobs = jobs_option(*this);

  [[nodiscard]] ExitCode run() const override {
    const bool on_double = machine.settings().arithmetic.is_native(NumberType::float64);
    // The paths go on past a division by zero, as the machine's runs do.
    AlgorithmFinder finder = headers.finder(on_double ? HeaderOptions::Use::run_on_double : HeaderOptions::Use::counted,
                                            tolerance, /*always_ieee=*/true);
    Refusals refusals;
    const Algorithms algorithms = finder.find_all(names, nullptr, &refusals);
    if (test) require_room_for_test(*test, algorithms, refusals);
    // A template or an algorithm of the catalogue runs on the type of the first file that has its own.
    const auto with_type =
        std::ranges::find_if(algorithms, [](const Algorithm* each) { return own_type_of(each).has_value(); });
    const NumberType usual = with_type == algorithms.end() ? NumberType::float64 : usual_type_of(*with_type);
    const auto settings_for = [&](const Algorithm* algorithm) {
      return chosen_settings(own_type_of(algorithm).value_or(usual), algorithm->problem());
    };
    for (const Algorithm* algorithm : algorithms) settings_for(algorithm);  // to refuse wrong options at once

    // The paths only suggest inputs, so those that are slow to find are left.
    Prover prover({.paths = 5000, .solver_queries = queries_in_a_brief_stage}, Jobs(jobs),
                  given.contract(allows_missed_points));
    const std::vector<Stress> stresses = stress_each(prover, algorithms, settings_for, refusals);
    if (out && !stresses.empty()) write_stresses(ReportFolder(*out), stresses, prover.jobs());
    Document document = stresses.empty() ? Document() : stress_document(stresses);
    if (test) document.append(regression_test_document(write_test(*test, stresses.front())));
    print(document, refusals);
    return exit_code_for(refusals,
                         std::ranges::any_of(stresses, &Stress::is_refuted) ? ExitCode::refuted : ExitCode::done);
  }

  [[nodiscard]] StressSettings chosen_settings(NumberType usual, const ClipProblem& problem) const {
    StressSettings settings = machine.settings(usual);
    const NumberType type = settings.arithmetic.type;
    if (type.is_integer && extreme) throw BadInput("--extreme is for double and float, not for {}", type.name);
    if (!type.is_integer && range) throw BadInput("--range is for integers, not for {}", type.name);
    if (range) {
      const Rational size = parse_rationals(*range, "--range", {"size"}).front();
      if (size < 1 || size.denominator() != 1) throw BadInput("--range is a whole number, and at least 1");
      if (size > Rational(type.largest_integer()))
        throw BadInput("--range is at most {} for {}", type.largest_integer(), type.name);
      settings.range = std::min(settings.range, size.nearest_double());
    }
    settings.inputs = inputs > 0 ? inputs : problem.takes_polygon ? default_stress_polygons : default_stress_inputs;
    settings.seed = seed;
    settings.extreme_counts = extreme;

    Strings promises{"all"};
    for (const Promise promise : all_promises) promises.emplace_back(name_of(promise));
    for (const std::string& typed : required ? split(*required, ",") : Strings()) {
      const std::size_t choice = choice_among(promises, trimmed(typed), "promise");
      settings.requires_all = settings.requires_all || choice == 0;
      if (choice > 0) settings.required.insert(all_promises.at(choice - 1));
    }
    if (settings.requires_all)
      std::ranges::copy(promises_for(problem), std::inserter(settings.required, settings.required.end()));
    return settings;
  }
};

}  // namespace

std::shared_ptr<Command> stress_command() { return std::make_shared<StressCommand>(); }

}  // namespace clipcount::analysis
