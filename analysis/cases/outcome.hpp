// What the exact clip does to a segment or a line in the plane.
#pragma once

#include "cases/regions.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

struct Outcome {
  bool is_visible = false;
  std::vector<Region> cuts{};  // for each end that moves, P1 first: the region just beyond the place where it lands

  [[nodiscard]] bool is_inside() const { return is_visible && cuts.empty(); }

  // "inside", "miss", or a letter for the boundary of each cut. A corner is written as "[LT]".
  [[nodiscard]] std::string code() const;

  friend bool operator==(const Outcome&, const Outcome&) = default;
  friend bool operator<(const Outcome& a, const Outcome& b) { return a.code() < b.code(); }
};

Outcome outcome_of(const ClipProblem& problem, const Input<Rational>& input);

}  // namespace clipcount::analysis
