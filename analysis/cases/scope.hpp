// The inputs that a claim is about.
#pragma once

#include <array>
#include <string>

#include "cases/case_set.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

struct Scope {
  enum class Among : std::uint8_t {
    inputs,
    trivial_rejects,
    inside_segments,
    trivial_segments,
    nontrivial_segments,
    visible_segments,
    misses,
    upright_segments,
    opposite_corners
  };
  static constexpr std::array<std::string_view, 9> among_names{"inputs",
                                                               "trivial rejects",
                                                               "inside segments",
                                                               "trivial segments",
                                                               "nontrivial segments",
                                                               "visible segments",
                                                               "misses",
                                                               "horizontal and vertical segments",
                                                               "segments between opposite corner regions"};

  bool generic = false;  // leave out inputs on which one of the sixteen signs is zero
  bool mean = false;     // average each count over the 8 symmetries
  Among among = Among::inputs;

  // Only the plane has generic inputs and means.
  [[nodiscard]] bool applies_to(const ClipProblem& problem) const { return *this == Scope{} || has_cases(problem); }

  // Throws BadInput if the scope does not apply.
  [[nodiscard]] CaseSet cases(const ClipProblem& problem) const;
  [[nodiscard]] std::string text(const std::string& conditions = "") const;  // such as "all inputs"

  friend bool operator==(const Scope&, const Scope&) = default;
};

}  // namespace clipcount::analysis
