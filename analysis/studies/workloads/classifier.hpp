// Finds the case of a file's segment, exactly and fast.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "cases/cases.hpp"
#include "input/coordinate.hpp"

namespace clipcount::analysis {

// Doubles with error bounds settle nearly every row. Those on a boundary go to integers if they are short decimals,
// and otherwise to rationals.
class Classifier {
 public:
  explicit Classifier(const Rationals& window);

  // The id of the case.
  [[nodiscard]] std::size_t case_of(std::span<const Coordinate> ends) const;

 private:
  // Bit i is set if sign i is negative. Nothing unless every sign is surely not zero.
  [[nodiscard]] std::optional<std::uint32_t> bits_by_filter(std::span<const Coordinate> ends) const;
  [[nodiscard]] std::optional<Signs> signs_by_integers(std::span<const Coordinate> ends) const;

  Rationals window_;
  std::vector<std::uint16_t> generic_cases_;  // by those bits
  std::array<Coordinate, 4> bounds_;
};

}  // namespace clipcount::analysis
