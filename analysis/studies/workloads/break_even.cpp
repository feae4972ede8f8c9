#include "studies/workloads/break_even.hpp"

#include "base/names.hpp"

namespace clipcount::analysis {

NamedCostModel weight_to_vary(const std::string& name, const Convention& convention) {
  std::vector<NamedCostModel> choices;
  for (const auto& [column, kinds] : convention.columns) choices.push_back({std::string(column), sum_of_kinds(kinds)});
  for (const Kind kind : all_kinds) {
    if (std::ranges::count(choices, name_of(kind), &NamedCostModel::name) == 0)
      choices.push_back({std::string(name_of(kind)), sum_of_kinds({kind})});
  }
  choices.push_back({std::string(branch_misses_name), {}});
  choices.back().model.per_branch_miss = 1;
  const std::optional<Kind> kind = kind_named(name);
  const bool is_a_choice = find_name(name, texts_of(choices, &NamedCostModel::name)).has_value();
  return choice_among(choices, std::mem_fn(&NamedCostModel::name), kind && !is_a_choice ? name_of(*kind) : name,
                      "--break-even");
}

BreakEven break_even_in(const Workload& workload, WorkloadCostModel costs, const NamedCostModel& varied) {
  for (const Kind kind : all_kinds) {
    if (varied.model.weights[kind] != 0) costs.weights[kind] = 0;
  }
  if (varied.model.per_branch_miss != 0) costs.per_branch_miss = 0;

  const Expectation& first = workload.expectations.front();
  BreakEven result{varied.name, first.algorithm};
  for (const Expectation& rival : std::span(workload.expectations).subspan(1)) {
    const auto first_saves = [&](const WorkloadCostModel& model) {
      return without_noise(rival.mean_of(model).value - first.mean_of(model).value);
    };
    const double for_each_unit = first_saves(varied.model), otherwise = first_saves(costs);
    const double in_the_end = for_each_unit != 0 ? for_each_unit : otherwise;
    BreakEven::Against& against = result.rivals.emplace_back(BreakEven::Against{rival.algorithm});
    if (for_each_unit != 0 && otherwise / for_each_unit <= 0) against.weight = std::abs(otherwise / for_each_unit);
    if (in_the_end != 0) against.cheaper = in_the_end > 0 ? first.algorithm : rival.algorithm;
    const bool weighs_misses = costs.per_branch_miss + varied.model.per_branch_miss != 0;
    for (const Expectation* each : {&first, &rival}) {
      against.is_sampled = against.is_sampled || each->method == Expectation::Method::sampled ||
                           (weighs_misses && each->misses_are_sampled);
    }
  }
  return result;
}

}  // namespace clipcount::analysis
