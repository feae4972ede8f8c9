#include "base/cost_models.hpp"

#include <algorithm>
#include <set>

#include "base/bad_input.hpp"
#include "base/json_file.hpp"
#include "base/names.hpp"

namespace clipcount::analysis {
namespace {

using Weights = std::vector<std::pair<std::string, std::string>>;

WorkloadCostModel model_with(const Weights& weights) {
  WorkloadCostModel model;
  std::set<std::optional<Kind>> given;
  for (const auto& [name, text] : weights) {
    const std::optional<Kind> kind = kind_named(name);
    if (!kind && name_key(name) != name_key(branch_misses_name)) {
      Strings names = kind_names();
      const std::string listed = joined(names, ", ");
      names.emplace_back(branch_misses_name);
      const std::string question = did_you_mean(name, names);
      throw BadInput("{} is not a kind of operation; {}", in_quotes(name),
                     question.empty()
                         ? fmt::format("the kinds are {}, and {} may be weighed too", listed, branch_misses_name)
                         : question);
    }
    if (!given.insert(kind).second) throw BadInput("{} is given twice", name);
    Rational& weight = kind ? model.weights[*kind] : model.per_branch_miss;
    weight = parse_rational(text);
    if (weight < 0) throw BadInput("the weight of {} is negative", name);
  }
  if (model.weights == PerKind<Rational>{} && model.per_branch_miss == 0) throw BadInput("every weight is zero");
  return model;
}

Weights weights_in_list(const std::string& text) {
  Weights weights;
  for (const std::string& item : split(text, ",")) {
    const Strings sides = split(item, "=");
    if (sides.size() != 2) throw BadInput("{} is not KIND=WEIGHT", in_quotes(item));
    weights.emplace_back(trimmed(sides[0]), sides[1]);
  }
  return weights;
}

Weights weights_in_file(const FilePath& path) {
  constexpr std::size_t largest_file = 1 << 16;
  Json file = read_json_file(path, largest_file);
  if (!file.is_object() || !file["weights"].is_object()) throw BadInput("the file needs an object \"weights\"");
  if (!file.contains("format"))
    throw BadInput("the key \"format\" is missing; add \"format\": {}", json_format_version);
  if (file["format"] != json_format_version) {
    throw BadInput("this release reads \"format\": {} only", json_format_version);
  }
  Weights weights;
  for (const auto& [name, weight] : file["weights"].items()) {
    weights.emplace_back(name, weight.is_string() ? weight.get<std::string>() : weight.dump());
  }
  return weights;
}

// A column is weighed as its first kind is.
Rational weight_beyond_columns(Kind kind, const Convention& convention, const CostModel<Rational>& model) {
  for (const Convention::Column& column : convention.columns) {
    if (std::ranges::count(column.kinds, kind) > 0) return model.weights[kind] - model.weights[column.kinds.front()];
  }
  return model.weights[kind];
}

}  // namespace

Strings kind_names() {
  Strings names;
  for (const Kind kind : all_kinds) names.emplace_back(name_of(kind));
  return names;
}

std::optional<Kind> kind_named(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, Kind>, 8> in_words{{{"cmp", Kind::compare},
                                                                       {"comparison", Kind::compare},
                                                                       {"addition", Kind::add},
                                                                       {"subtraction", Kind::sub},
                                                                       {"multiplication", Kind::mul},
                                                                       {"division", Kind::div},
                                                                       {"negation", Kind::neg},
                                                                       {"assignment", Kind::assign}}};
  const std::string key = name_key(name);
  const auto is_meant = [&](std::string_view word) { return key == name_key(word) || key == name_key(word) + "s"; };
  for (const Kind kind : all_kinds) {
    if (is_meant(name_of(kind))) return kind;
  }
  for (const auto& [word, kind] : in_words) {
    if (is_meant(word)) return kind;
  }
  return std::nullopt;
}

CostModel<Rational> sum_of_kinds(const std::vector<Kind>& kinds) {
  CostModel<Rational> model;
  for (const Kind kind : kinds) model.weights[kind] = 1;
  return model;
}

NamedCostModel sum_of_columns(const Convention& convention) {
  NamedCostModel costs{convention.name == "plain" ? "unit" : std::string(convention.name) + "-columns", {}};
  for (const Convention::Column& column : convention.columns) {
    for (const Kind kind : column.kinds) costs.model.weights[kind] = 1;
  }
  return find_convention(convention.name) != nullptr ? costs : named_by_its_weights(costs.model);
}

Convention further_columns(const Convention& convention, const CostModel<Rational>& model) {
  Convention further;
  for (const Kind kind : all_kinds) {
    if (weight_beyond_columns(kind, convention, model) != 0) further.columns.push_back({name_of(kind), {kind}});
  }
  return further;
}

std::string cost_formula(const Convention& convention, const WorkloadCostModel& model) {
  std::string formula;
  const auto add = [&](std::string_view name, const Rational& weight) {
    if (weight == 0) return;
    formula += weight < 0 ? " - " : " + ";
    formula += (abs(weight) == 1 ? "" : short_text(abs(weight)) + " ") + std::string(name);
  };
  for (const auto& [name, kinds] : convention.columns) add(name, model.weights[kinds.front()]);
  for (const Kind kind : all_kinds) add(name_of(kind), weight_beyond_columns(kind, convention, model));
  add(branch_misses_name, model.per_branch_miss);
  return formula.substr(std::min(formula.size(), std::string_view(" + ").size()));
}

NamedCostModel cost_model_from(const std::string& text) {
  std::vector<NamedCostModel> named{{"bui-skala", bui_skala_costs<Rational>()}};
  std::ranges::transform(conventions(), std::back_inserter(named), sum_of_columns);
  Strings names;
  for (const NamedCostModel& each : named) names.push_back(each.name);
  if (const auto index = find_name(text, names); index && (text == names[*index] || !is_file(text)))
    return named[*index];
  try {
    if (is_file(text)) return {text, model_with(weights_in_file(text))};
    if (text.find('=') != std::string::npos) return {text, model_with(weights_in_list(text))};
    const std::string question = did_you_mean(text, names);
    throw BadInput("it is not unit, bui-skala, a list such as compare=1,div=8, or a file{}{}",
                   question.empty() ? "" : "; ", question);
  } catch (const BadInput& error) {
    throw error.at("cost model " + in_quotes(text));
  }
}

std::string weights_text(const WorkloadCostModel& model) {
  Strings items;
  for (const Kind kind : all_kinds) {
    if (model.weights[kind] != 0) items.push_back(fmt::format("{}={}", name_of(kind), short_text(model.weights[kind])));
  }
  if (model.per_branch_miss != 0)
    items.push_back(fmt::format("{}={}", branch_misses_name, short_text(model.per_branch_miss)));
  return joined(items, ",");
}

}  // namespace clipcount::analysis
