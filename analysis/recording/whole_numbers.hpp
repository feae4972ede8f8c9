// Code on integers is read as if its numbers were real. But between whole numbers, x >= xmax + 1 is the same test as
// x > xmax, and only the second is right for real numbers. This finds such tests, so that they are read in that form.
#pragma once

#include <cmath>
#include <optional>
#include <string_view>
#include <vector>

#include "recording/event.hpp"

namespace clipcount::analysis {

// Follows the values of one run, in the order in which its recording numbers them.
class WholeNumbers {
 public:
  // The same comparison, with `shift` added to its right side.
  struct Reading {
    std::string_view relation;
    double shift;
  };

  explicit WholeNumbers(std::size_t inputs) : values_(inputs, {.is_whole = true}) {}

  // The event is an arithmetic operation or a conversion, with operands that have been numbered.
  void add_result_of(const Event& event) {
    const Value a = value_of(event.left), b = value_of(event.right);
    const bool is_integer = event.done_in.is_integer != 0;
    if (event.type == EventType::conversion) {
      values_.push_back({is_integer || event.symbol[0] != '\0' || a.is_whole, b.offset});
      return;
    }
    Value result{is_integer || (event.kind != Kind::div && a.is_whole && b.is_whole)};
    if (event.kind == Kind::add) result.offset = a.offset + b.offset;
    if (event.kind == Kind::sub) result.offset = a.offset - b.offset;
    if (event.kind == Kind::mul) result.offset = a.offset * b.offset;
    if (event.kind == Kind::neg) result.offset = -a.offset;
    values_.push_back(result);
  }

  // Nothing unless the comparison has another form in which the offsets of its two sides cancel. The two forms agree on
  // whole numbers whatever the offsets are, so a wrong offset could only choose the less useful form.
  [[nodiscard]] std::optional<Reading> reading_of(const Event& comparison) const {
    const Value a = value_of(comparison.left), b = value_of(comparison.right);
    const std::string_view relation = comparison.symbol.data();
    const double shift = a.offset - b.offset;
    if (!a.is_whole || !b.is_whole) return std::nullopt;
    if (shift == -1 && (relation == ">=" || relation == "<")) return Reading{relation == "<" ? "<=" : ">", shift};
    if (shift == 1 && (relation == "<=" || relation == ">")) return Reading{relation == ">" ? ">=" : "<", shift};
    return std::nullopt;
  }

 private:
  struct Value {
    bool is_whole = false;  // on the machine, whatever the input
    double offset = 0;      // the constant among its terms
  };

  [[nodiscard]] Value value_of(const Operand& operand) const {
    if (operand.index >= 0) return values_.at(static_cast<std::size_t>(operand.index));
    return {std::isfinite(operand.literal) && operand.literal == std::floor(operand.literal), operand.literal};
  }

  std::vector<Value> values_;
};

}  // namespace clipcount::analysis
