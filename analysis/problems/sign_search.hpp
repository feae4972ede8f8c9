// What a region's geometry says about the signs of a few quantities, such as its clearances. Nearly every branch of a
// clipper tests a product of those, so a proof seldom needs the solver.
#pragma once

#include <optional>
#include <span>

#include "problems/input.hpp"
#include "symbolic/symbolic.hpp"

namespace clipcount::analysis {

// A product of the quantities, each by its index, and perhaps of a factor that is none of them.
struct QuantityProduct {
  int sign = 1;  // only the search for triangles is ever given 0
  std::vector<std::size_t> odd{};
  std::vector<std::size_t> even{};  // only whether these are zero matters
  bool has_unknown_factor = false;
};

// It is for one thread. A product keeps its address for as long as the search lives.
class SignSearch {
 public:
  struct Requirement {
    const QuantityProduct* product;
    SignMask allowed;
  };

  // `perhaps` is for requirements that hold only if their unknown factors have suitable signs.
  enum class Found : std::uint8_t { none, perhaps, an_input };

  virtual ~SignSearch() = default;

  // Of two that are the same but for a constant factor, the first is used.
  [[nodiscard]] virtual std::vector<Symbolic> quantities(const Input<Symbolic>& input) const = 0;

  // `none` must mean that no valid input meets them all, since proofs rest on it.
  virtual Found find(std::span<const Requirement> requirements) = 0;

  // The region's variables for the input that was found last, if the search can give them.
  [[nodiscard]] virtual std::optional<Rationals> point() const = 0;
};

}  // namespace clipcount::analysis
