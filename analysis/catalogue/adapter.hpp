// Turns a clipping template into an Algorithm.
#pragma once

#include <clipcount/core/geometry.hpp>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

template <class Num, class Clip>
Clipped<Num> call_with(const Clip& clip, const Input<Num>& input) {
  const auto& [ends, bounds] = input;
  const std::optional<Segment<Num>> visible =
      clip(Segment<Num>{ends[0], ends[1], ends[2], ends[3]}, Window<Num>{bounds[0], bounds[1], bounds[2], bounds[3]});
  if (!visible) return std::nullopt;
  return std::vector<Num>{visible->x1, visible->y1, visible->x2, visible->y2};
}

template <class Clip>
Algorithm make_algorithm(const About& about, Clip clip) {
  const auto on_input = [clip](const auto& input) { return call_with(clip, input); };
  return {.name = std::string(about.name), .about = about, .exact = on_input, .symbolic = on_input};
}

}  // namespace clipcount::analysis
