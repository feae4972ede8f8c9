#include "cli/chosen.hpp"

#include <iostream>

#include "base/bad_input.hpp"
#include "base/conventions.hpp"
#include "base/names.hpp"
#include "cli/terminal.hpp"
#include "cli/typed_arguments.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

const Convention& chosen_convention(const Options& options) {
  return convention_named(options.convention.value_or("plain"));
}

std::optional<NamedCostModel> chosen_cost_model(const Options& options) {
  if (!options.cost_model) return std::nullopt;
  NamedCostModel costs = cost_model_from(*options.cost_model);
  if (costs.model.weights == PerKind<Rational>{}) {
    throw BadInput("the cost model weighs only {}, which belong to a workload; this needs the cost of one input",
                   branch_misses_name);
  }
  return costs;
}

Pricing chosen_pricing(const Options& options) {
  return {&chosen_convention(options), chosen_cost_model(options).value_or(sum_of_columns(chosen_convention(options)))};
}

Pricing chosen_workload_pricing(const Options& options) {
  return {&chosen_convention(options),
          options.cost_model ? cost_model_from(*options.cost_model) : sum_of_columns(chosen_convention(options))};
}

Rationals chosen_window(const Options& options, const ClipProblem& problem) {
  return parse_bounds(problem, options.window, "--window");
}

Rationals chosen_space(const Options& options, const ClipProblem& problem) {
  return options.space ? parse_space(problem, *options.space, "--space")
                       : default_space(problem, chosen_window(options, problem));
}

InputFile chosen_input_file(const Options& options) {
  InputFile file{options.input.value()};
  if (options.decimal)
    file.decimal_mark = choice_among({"point", "comma"}, *options.decimal, "--decimal") == 0 ? '.' : ',';
  if (options.header) file.has_header = choice_among(yes_or_no(), *options.header, "--header") % 2 == 0;
  for (const std::string& column : options.columns ? split(*options.columns, ",") : Strings()) {
    const std::string& word = file.columns.emplace_back(trimmed(column));
    if (word.find_first_not_of('0') == std::string::npos)
      throw BadInput("--columns takes names, or numbers that count from 1, not {}", in_quotes(word));
  }
  return file;
}

Contract chosen_contract(const Options& options) {
  Contract contract{.allow_missed_points = options.allow_missed_points};
  if (options.given) contract.given.emplace(*options.given, "--given");
  return contract;
}

StressSettings chosen_stress_settings(const Options& options) {
  const NumberType type = choice_among(
      all_number_types, [](NumberType each) { return each.name; }, options.number.value_or("double"), "--number");
  const std::string_view name = type.name;
  if (type.is_integer && (options.fused || options.extreme)) {
    throw BadInput("{} is for double and float, not for {}", options.fused ? "--fma" : "--extreme", name);
  }
  if (!type.is_integer && options.range != 0) throw BadInput("--range is for int32 and int16, not for {}", name);

  StressSettings settings = default_stress_settings(type);
  if (options.range > settings.range) throw BadInput("--range is at most {} for {}", settings.range, name);
  if (options.range != 0) settings.range = options.range;
  if (options.allowed_error != 0) settings.allowed_error = options.allowed_error;
  settings.arithmetic.fused = options.fused;
  settings.inputs = options.stress_inputs;
  settings.seed = options.sampling.seed;
  settings.extreme_counts = options.extreme;
  Strings promises{"all"};
  for (const Promise promise : all_promises) promises.emplace_back(name_of(promise));
  for (const std::string& typed : options.require ? split(*options.require, ",") : Strings()) {
    const std::size_t choice = choice_among(promises, trimmed(typed), "promise");
    settings.requires_all = settings.requires_all || choice == 0;
    if (choice > 0) settings.required.insert(all_promises.at(choice - 1));
  }
  if (settings.requires_all) settings.required.insert(all_promises.begin(), all_promises.end());
  return settings;
}

AlgorithmFinder finder_for(const Options& options, HeadersAre use) {
  const Rational tolerance =
      options.tolerance ? parse_rationals(*options.tolerance, "--tolerance", {"length"})[0] : default_tolerance();
  if (tolerance <= 0) throw BadInput("--tolerance must be positive");
  return {{options.line, options.ieee, use == HeadersAre::run_on_double}, tolerance};
}

void print(const Document& document, const Options& options) {
  const Format& format = format_named(options.format);
  Terminal terminal = standard_output();
  terminal.shows_detail = options.all;
  if (!(std::cout << (format.name == "text" ? as_text(document, terminal) : format.render(document)) << std::flush)) {
    throw BadInput("cannot write to standard output");
  }
}

}  // namespace clipcount::analysis
