// How a counted run ends when it has no result.
#pragma once

#include <clipcount/counted/tally.hpp>
#include <cstdint>
#include <exception>

namespace clipcount {

enum class FaultKind : std::uint8_t { division_by_zero, over_budget, infinite_operand };

class Fault : public std::exception {
 public:
  explicit Fault(FaultKind kind, const Tally& tally = {}) : kind_(kind), tally_(tally) {}

  [[nodiscard]] FaultKind kind() const { return kind_; }

  // What the measurement had counted when it stopped, the failed operation included.
  [[nodiscard]] const Tally& tally() const { return tally_; }

  [[nodiscard]] const char* what() const noexcept override {
    switch (kind_) {
      case FaultKind::division_by_zero: return "division by zero";
      case FaultKind::over_budget: return "no end within the budget";
      default: return "infinity used as a number";
    }
  }

 private:
  FaultKind kind_;
  Tally tally_;
};

}  // namespace clipcount
