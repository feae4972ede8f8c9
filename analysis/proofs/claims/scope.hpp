// The inputs that a claim is about.
#pragma once

#include <string>

#include "proofs/condition.hpp"

namespace clipcount::analysis {

struct Scope {
  enum class Among : std::uint8_t { inputs, trivial_rejects, inside_segments };

  bool generic = false;  // leave out inputs on which one of the sixteen signs is zero
  bool mean = false;     // average each count over the 8 symmetries
  Among among = Among::inputs;

  // Throws BadInput if the scope is one of the plane and the problem is not.
  [[nodiscard]] CaseSet cases(Problem problem) const;
  [[nodiscard]] std::string text() const;

  friend bool operator==(const Scope&, const Scope&) = default;
};

}  // namespace clipcount::analysis
