#include "output/page/explorer_data.hpp"

#include <fmt/format.h>

#include "cases/cases.hpp"
#include "output/formats/html.hpp"
#include "output/shared/regions.hpp"
#include "problems/exact_clip.hpp"

namespace clipcount::analysis {
namespace {

Json json_weights(const CostModel<Rational>& model) {
  Json weights = Json::object();
  for (const Kind kind : all_kinds) {
    if (model.weights[kind] != 0) weights[std::string(name_of(kind))] = json_number(model.weights[kind]);
  }
  return weights;
}

// As arrays, to keep the page small. step_graph.js reads them.
Json json_graph(const StepGraph& graph) {
  Json formulas = Json::array(), steps = Json::array(), nodes = Json::array();
  for (const auto& [text, operands] : graph.formulas) {
    Json& formula = formulas.emplace_back(Json::array({text}));
    for (const std::size_t operand : operands) formula.push_back(operand);
  }
  for (const auto& [kind, symbol, operands, result] : graph.steps)
    steps.push_back(Json::array({static_cast<int>(kind), symbol, operands, result ? Json(*result) : Json()}));
  for (const auto& [is, step, next, ends, fault] : graph.nodes) {
    constexpr std::array endings{"", "miss", "visible", "fault", "lost"};
    Json& node = nodes.emplace_back(
        Json::array({is == StepGraph::Node::Is::step ? Json(step) : Json(endings.at(static_cast<std::size_t>(is)))}));
    for (const std::size_t index : next.empty() ? ends : next) node.push_back(index);
    if (!fault.empty()) node.push_back(fault);
  }
  return {{"formulas", formulas}, {"steps", steps}, {"nodes", nodes}};
}

// Scaling the axes keeps the case, so any example can be drawn on the default window.
Rationals on_default_window(const PageExample& example) {
  return in_window_units(example.input.ends, example.input.bounds);
}

}  // namespace

Json explorer_data(const CaseLookup& lookup) {
  Json data{{"convention", lookup.pricing.convention->name}, {"algorithms", Json::array()}};
  for (const Kind kind : all_kinds) data["kinds"].push_back(name_of(kind));
  for (const Convention& convention : conventions()) {
    for (const auto& [name, kinds] : convention.columns) {
      data["conventions"][std::string(convention.name)][std::string(name)] = json_weights(sum_of_kinds(kinds));
    }
  }
  for (const NamedCostModel& costs : {cost_model_from("unit"), cost_model_from("bui-skala"), lookup.pricing.costs}) {
    data["cost_models"][costs.name] = json_weights(costs.model);
  }
  if (lookup.pricing.costs.name != sum_of_columns(*lookup.pricing.convention).name)
    data["cost_model"] = lookup.pricing.costs.name;
  for (const Case& item : all_cases()) {
    const auto& [p1, p2] = item.regions;
    data["words"][p1.code()] = in_words(p1);
    data["outcomes"][item.outcome.code()] = in_words(item.outcome);
    data["cases"].push_back(Json::array({text_of(item.signs), p1.code(), p2.code(), item.outcome.code(), item.images}));
  }

  for (const auto& [algorithm, is_featured, by_case, steps] : lookup.entries) {
    Json entry{{"name", algorithm->name},       {"problem", algorithm->problem().name},
               {"chosen", is_featured},         {"is_from_description", !algorithm->about.follows_source},
               {"is_ieee", algorithm->is_ieee}, {"graph", json_graph(steps)}};
    std::map<std::vector<Tally>, std::size_t> lists;
    for (const std::vector<Tally>& tallies : by_case) {
      const auto [list, is_new] = lists.try_emplace(tallies, lists.size());
      entry["list_of_case"].push_back(list->second);
      if (!is_new) continue;
      Json& rows = entry["lists"].emplace_back(Json::array());
      for (const Tally& tally : tallies) rows.push_back(tally.values);
    }
    data["algorithms"].push_back(std::move(entry));
  }
  return data;
}

std::string example_drawing(const PageExample& example) {
  const Input<Rational> input{on_default_window(example), default_window()};
  double reach = 2;
  for (const Rational& end : input.ends) reach = std::max(reach, abs(end).nearest_double());
  reach *= 1.15;
  const auto at = [](const Rational& coordinate) { return coordinate.nearest_double(); };
  const auto path = [&](const char* style, const Rationals& ends) {
    return fmt::format("<path class=\"{}\" d=\"M{:g},{:g}L{:g},{:g}\"/>", style, at(ends[0]), at(-ends[1]), at(ends[2]),
                       at(-ends[3]));
  };
  const Clipped<Rational> visible = exact_clip(segment_problem, input);
  return fmt::format(
      "<svg viewBox=\"{0:g} {0:g} {1:g} {1:g}\" role=\"img\" aria-label=\"The segment and the window; the dot is P1\">"
      "<path class=\"borders\" d=\"M-1,{0:g}v{1:g}M1,{0:g}v{1:g}M{0:g},-1h{1:g}M{0:g},1h{1:g}\"/>"
      "<path class=\"window\" d=\"M-1,-1H1V1H-1Z\"/>{2}{3}<circle cx=\"{4:g}\" cy=\"{5:g}\" r=\"{6:g}\"/></svg>",
      -reach, 2 * reach, path("segment", input.ends), visible ? path("visible", *visible) : "", at(input.ends[0]),
      at(-input.ends[1]), reach / 18);
}

std::string example_button(const PageExample& example) {
  Json state{{"segment", exact_texts(example.input.ends)},
             {"window", exact_texts(example.input.bounds)},
             {"algorithms", names_of(example.algorithms)},
             {"convention", example.convention->name},
             {"mean", example.mean},
             {"cost_model", Json()}};
  if (const auto& costs = example.cost_model)
    state.update({{"cost_model", costs->name}, {"weights", json_weights(costs->model)}});
  return "<button data-example=\"" + html_escaped(state.dump(-1, ' ', true, Json::error_handler_t::replace)) +
         "\">Open in the explorer</button>";
}

}  // namespace clipcount::analysis
