// Turns a clipping template into an Algorithm.
#pragma once

#include "catalogue/algorithm.hpp"
#include "input/headers/worker/flat_call.hpp"

namespace clipcount::analysis {

template <Problem Kind, class Num, class Clip, class... Extra>
Clipped<Num> call_with(const Clip& clip, const Input<Num>& input, const Extra&... extra) {
  const auto visible = worker::call_flat<Kind>(clip, input.ends.data(), input.bounds.data(), extra...);
  if (!visible) return std::nullopt;
  const auto coordinates = worker::coordinates_of(*visible);
  return std::vector<Num>(coordinates.begin(), coordinates.end());
}

// `Entry` is a Described.
template <class Entry, class Clip>
Algorithm make_algorithm(Entry /*entry*/, Clip clip, const Rational& tolerance = default_tolerance()) {
  constexpr Problem problem = Entry::about.problem;
  Algorithm algorithm{std::string(Entry::about.name), Entry::about, nullptr, nullptr};
  if constexpr (takes_polygons(problem)) {
    algorithm.on_polygons = [clip](const auto& subject, const auto& window) {
      return Pieces<Counted<Rational>>{clip(subject, window)};
    };
  } else if constexpr (Entry::about.approximate) {
    algorithm.exact = [=](const auto& input) { return call_with<problem>(clip, input, Counted<Rational>(tolerance)); };
    algorithm.tolerance = tolerance;
    algorithm.caveats.push_back(algorithm.name + " is approximate, with tolerance " + list_text({tolerance}) + ".");
  } else {
    const auto on_input = [clip](const auto& input) { return call_with<problem>(clip, input); };
    algorithm.exact = on_input;
    algorithm.symbolic = on_input;
  }
  return algorithm;
}

}  // namespace clipcount::analysis
