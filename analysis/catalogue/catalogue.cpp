#include "catalogue/catalogue.hpp"

#include "catalogue/adapter.hpp"
#include "catalogue/entries.hpp"
#include "support/bad_input.hpp"

namespace clipcount::analysis {

const std::vector<Algorithm>& catalogue() {
  static const std::vector<Algorithm> algorithms = [] {
    std::vector<Algorithm> entries;
    for_each_entry([&](const About& about, auto clip) { entries.push_back(make_algorithm(about, clip)); });
    return entries;
  }();
  return algorithms;
}

Algorithms exact_algorithms_for(Problem problem) {
  Algorithms found;
  for (const Algorithm& algorithm : catalogue()) {
    if (algorithm.problem() == problem && algorithm.symbolic) found.push_back(&algorithm);
  }
  return found;
}

const Algorithm& catalogued(std::string_view name) {
  for (const Algorithm& algorithm : catalogue()) {
    if (algorithm.name == name) return algorithm;
  }
  throw BadInput("unknown algorithm {}; `clipcount list` shows the catalogue", in_quotes(name));
}

}  // namespace clipcount::analysis
