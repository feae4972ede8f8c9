// A set of inputs: those on which some functions have given signs.
#pragma once

#include <bitset>
#include <compare>
#include <vector>

#include "proofs/algebra.hpp"

namespace clipcount::analysis {

// A set of cells. In the plane a cell is a case, by its id. Other problems have one cell, which is everything.
using Cells = std::bitset<4096>;

inline std::vector<std::size_t> members_of(const Cells& cells) {
  std::vector<std::size_t> members;
  for (std::size_t cell = 0, count = cells.count(); members.size() < count; ++cell) {
    if (cells[cell]) members.push_back(cell);
  }
  return members;
}

// What the sign of a function depends on. An even power matters only by being zero or not.
struct SignedProduct {
  std::vector<FactorId> odd;
  std::vector<FactorId> even;

  friend auto operator<=>(const SignedProduct&, const SignedProduct&) = default;
};

struct Constraint {
  std::size_t question = 0;  // a SignedProduct, by its index in the Space
  SignMask allowed = any_sign;

  [[nodiscard]] Constraint negated() const { return {question, any_sign & ~allowed}; }
  friend auto operator<=>(const Constraint&, const Constraint&) = default;
};

struct Condition {
  std::vector<Constraint> constraints;  // these define the set
  Cells cells;                          // no input of the set lies outside these
  bool whole_cells = true;              // the set is exactly the union of the cells
};

}  // namespace clipcount::analysis
