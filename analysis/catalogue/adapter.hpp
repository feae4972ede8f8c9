// Turns a clipping template into an Algorithm.
#pragma once

#include <clipcount/core/geometry.hpp>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

// An algorithm's description as a type, so that its problem can choose how it is called.
template <const About& Description>
struct Described {
  static constexpr const About& about = Description;
};

// `extra` is the tolerance of an approximate algorithm.
template <class Num, class Clip, class... Extra>
Clipped<Num> call_with(const Clip& clip, const Input<Num>& input, const Extra&... extra) {
  const auto& [ends, bounds] = input;
  const std::optional<Segment<Num>> visible = clip(Segment<Num>{ends[0], ends[1], ends[2], ends[3]},
                                                   Window<Num>{bounds[0], bounds[1], bounds[2], bounds[3]}, extra...);
  if (!visible) return std::nullopt;
  return std::vector<Num>{visible->x1, visible->y1, visible->x2, visible->y2};
}

template <class Entry, class Clip>
Algorithm make_algorithm(Entry /*entry*/, Clip clip, const Rational& tolerance = default_tolerance()) {
  Algorithm algorithm{std::string(Entry::about.name), Entry::about, nullptr, nullptr};
  if constexpr (Entry::about.approximate) {
    algorithm.exact = [=](const auto& input) { return call_with(clip, input, Counted<Rational>(tolerance)); };
    algorithm.tolerance = tolerance;
    algorithm.caveats.push_back(algorithm.name + " is approximate, with tolerance " + tolerance.str() + ".");
  } else {
    const auto on_input = [clip](const auto& input) { return call_with(clip, input); };
    algorithm.exact = on_input;
    algorithm.symbolic = on_input;
  }
  return algorithm;
}

}  // namespace clipcount::analysis
