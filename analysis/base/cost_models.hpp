// Cost models as users name, type and store them.
#pragma once

#include <clipcount/counted/cost_model.hpp>
#include <optional>
#include <string>

#include "base/number_text.hpp"

namespace clipcount::analysis {

struct NamedCostModel {
  std::string name;  // what --cost-model takes to get it again
  CostModel<Rational> model;
};

// The columns to show, and the weights that give the cost beside them.
struct Pricing {
  const Convention* convention = nullptr;
  NamedCostModel costs;
};

std::optional<Kind> kind_named(std::string_view name);

// Weight 1 for these, 0 for the rest.
CostModel<Rational> sum_of_kinds(const std::vector<Kind>& kinds);

// `unit`, `bui-skala`, a list such as `compare=1,div=8`, or the path of a JSON file. Throws BadInput.
NamedCostModel cost_model_from(const std::string& text);

// The list form.
std::string weights_text(const CostModel<Rational>& model);

}  // namespace clipcount::analysis
