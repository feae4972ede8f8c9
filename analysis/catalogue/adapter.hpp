// Turns a clipping template into an Algorithm.
#pragma once

#include <clipcount/core/detail/flat_call.hpp>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

template <Problem Kind, class Num, class Clip, class... Extra>
Clipped<Num> call_with(const Clip& clip, const Input<Num>& input, const Extra&... extra) {
  const auto visible = detail::call_flat<Kind>(clip, input.ends.data(), input.bounds.data(), extra...);
  if (!visible) return std::nullopt;
  const auto coordinates = detail::coordinates_of(*visible);
  return std::vector<Num>(coordinates.begin(), coordinates.end());
}

// `Entry` is a Described.
template <class Entry, class Clip>
Algorithm make_algorithm(Entry /*entry*/, Clip clip) {
  constexpr Problem problem = Entry::about.problem;
  Algorithm algorithm{std::string(Entry::about.name), Entry::about};
  if constexpr (takes_polygons(problem)) {
    algorithm.on_polygons = [clip](const auto& subject, const auto& window) {
      return Pieces<Counted<Rational>>{clip(subject, window)};
    };
  } else if constexpr (Entry::about.approximate) {
    algorithm.exact_within = [clip](const Rational& tolerance) -> Clipper<Rational> {
      return [=](const auto& input) { return call_with<problem>(clip, input, Counted<Rational>(tolerance)); };
    };
    algorithm.emulated_within = [clip](const Rational& tolerance) -> Clipper<detail::Emulated> {
      return [=](const auto& input) {
        const Counted<detail::Emulated> length = machine_tolerance(tolerance, detail::emulation.arithmetic.type);
        return call_with<problem>(clip, input, length);
      };
    };
    algorithm = with_tolerance(algorithm, default_tolerance());
  } else {
    const auto on_input = [clip](const auto& input) { return call_with<problem>(clip, input); };
    algorithm.exact = on_input;
    algorithm.symbolic = std::make_shared<const Clipper<Symbolic>>(on_input);
    algorithm.emulated = on_input;
  }
  return algorithm;
}

}  // namespace clipcount::analysis
