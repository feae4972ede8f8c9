// A cost model weighs each kind of operation. With a rational Weight the costs are exact.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <stdexcept>
#include <vector>

namespace clipcount {

template <class Weight>
struct CostModel {
  PerKind<Weight> weights;

  [[nodiscard]] Weight cost(const Tally& tally) const {
    Weight sum(0);
    for (const Kind kind : all_kinds) {
      if (tally[kind] != 0 && weights[kind] != 0) sum += weights[kind] * Weight(tally[kind]);
    }
    return sum;
  }
};

// Gives each kind the weight of its column. A kind that is in no column is free.
template <class Weight>
CostModel<Weight> weigh_columns(const Convention& convention, const std::vector<Weight>& column_weights) {
  if (column_weights.size() != convention.columns.size()) {
    throw std::invalid_argument("a cost model needs one weight for each column of its convention");
  }
  CostModel<Weight> model;
  for (std::size_t i = 0; i < column_weights.size(); ++i) {
    for (const Kind kind : convention.columns[i].kinds) model.weights[kind] = column_weights[i];
  }
  return model;
}

// Every comparison and arithmetic operation on scalars costs 1.
template <class Weight>
CostModel<Weight> unit_costs() {
  const Convention& plain = *find_convention("plain");
  return weigh_columns(plain, std::vector<Weight>(plain.columns.size(), Weight(1)));
}

// Bui and Skala's seconds for 128 million operations. Their text gives division 19.9; their tables follow from 19.8.
template <class Weight>
CostModel<Weight> bui_skala_costs() {
  std::vector<Weight> seconds;
  for (const int tenths : {67, 112, 23, 23, 198}) seconds.push_back(Weight(tenths) / Weight(10));
  return weigh_columns(*find_convention("bui-skala"), seconds);
}

}  // namespace clipcount
