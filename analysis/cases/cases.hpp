// A case is a vector of the sixteen signs that some real segment has. docs/cases.md gives the construction.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "cases/outcome.hpp"
#include "cases/signs.hpp"
#include "cases/symmetry.hpp"

namespace clipcount::analysis {

struct Case {
  std::size_t id = 0;  // its index in all_cases()
  Signs signs{};
  Rationals witness;            // x1, y1, x2, y2 for the default window
  std::int64_t complexity = 0;  // of the witness's numbers; the lower the easier to read
  RegionPair regions;
  Outcome outcome;
  bool generic = false;  // no sign is zero
  std::size_t orbit = 0;
  std::array<std::size_t, symmetry_count> images{};  // the id of its image under each symmetry

  [[nodiscard]] Input<Rational> input() const { return {witness, default_window()}; }

  [[nodiscard]] bool is_point() const { return signs[direction_signs] == 0 && signs[direction_signs + 1] == 0; }

  // A single point is a segment, but not a line.
  [[nodiscard]] bool belongs_to(const ClipProblem& problem) const {
    return !problem.subject.is_endless() || !is_point();
  }

  // A line is cut where a segment of the case need not be.
  [[nodiscard]] Outcome outcome_for(const ClipProblem& problem) const {
    return problem.subject.is_endless() ? outcome_of(problem, input()) : outcome;
  }
};

using CaseList = std::vector<const Case*>;

// The cases describe only the plane.
inline bool has_cases(const ClipProblem& problem) { return problem.shortcut == ClipProblem::Shortcut::cases; }

// Throws BadInput outside the plane. `what` is such as "--bound is", and `flags` are those to leave out, if any.
void require_cases(const ClipProblem& problem, std::string_view what, std::string_view flags = "");

// In the order of their signs.
const std::vector<Case>& all_cases();

// Null if no segment has these signs, as can happen when they come from rounded arithmetic.
const Case* find_case(const Signs& signs);
const Case& case_with(const Signs& signs);
const Case& case_containing(const Input<Rational>& input);

// Pairs of x and y, carried from that window to the default one by scaling the axes.
Rationals in_window_units(const Rationals& points, const Rationals& window);

}  // namespace clipcount::analysis
