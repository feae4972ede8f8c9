#include "catalogue/catalogue.hpp"

#include "base/bad_input.hpp"
#include "catalogue/adapter.hpp"
#include "catalogue/entries.hpp"

namespace clipcount::analysis {

std::vector<Algorithm> make_catalogue(const Rational& tolerance) {
  std::vector<Algorithm> algorithms;
  for_each_entry([&](auto entry, auto clip) { algorithms.push_back(make_algorithm(entry, clip, tolerance)); });
  return algorithms;
}

const std::vector<Algorithm>& catalogue() {
  static const std::vector<Algorithm> algorithms = make_catalogue(default_tolerance());
  return algorithms;
}

std::string why_left_out(const Algorithm& algorithm) {
  if (algorithm.on_polygons) {
    return algorithm.name + " is left out of proofs and tables: polygons have no finite set of cases. Use count for it";
  }
  return algorithm.name +
         " is left out of proofs and case tables: its result is approximate and its count depends on the "
         "segment's length. Use count or expect for it";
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
