#include "catalogue/catalogue.hpp"

#include "base/bad_input.hpp"
#include "catalogue/adapter.hpp"
#include "catalogue/entries.hpp"

namespace clipcount::analysis {

const std::vector<Algorithm>& catalogue() {
  static const std::vector<Algorithm> algorithms = [] {
    std::vector<Algorithm> all;
    for_each_entry([&](auto entry, auto clip) { all.push_back(make_algorithm(entry, clip)); });
    return all;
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

Algorithms published_among(Algorithms algorithms) {
  std::erase_if(algorithms, [](const Algorithm* algorithm) { return algorithm->about.origin != Origin::published; });
  return algorithms;
}

const Algorithm& catalogued(std::string_view name) {
  for (const Algorithm& algorithm : catalogue()) {
    if (algorithm.name == name) return algorithm;
  }
  throw BadInput("unknown algorithm {}; `clipcount list` shows the catalogue", in_quotes(name));
}

}  // namespace clipcount::analysis
