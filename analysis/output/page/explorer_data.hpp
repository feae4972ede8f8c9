// What the page's explorer looks up, and the examples that open in it.
#pragma once

#include "output/formats/document.hpp"
#include "studies/report/case_lookup.hpp"

namespace clipcount::analysis {

// Every case, and each algorithm's tallies on it.
Json explorer_data(const CaseLookup& lookup);

// An input, and what the explorer is to show for it.
struct PageExample {
  Input<Rational> input;
  Algorithms algorithms;
  const Convention* convention = nullptr;
  bool mean = false;
  std::optional<NamedCostModel> cost_model{};
};

// Both are for an example in the plane.
std::string example_drawing(const PageExample& example);
std::string example_button(const PageExample& example);

}  // namespace clipcount::analysis
