// The ways in which a clipper can fail on one input.
#pragma once

#include <compare>
#include <cstdint>
#include <exception>
#include <string>
#include <utility>

#include "problems/definitions/machine_run.hpp"

namespace clipcount::analysis {

struct Failure {
  using Kind = FailureKind;

  Kind kind = Kind::crash;
  std::string detail{};  // how a crash, an overflow or the undefined behaviour showed itself
  std::string place{};   // its FILE:LINE, if that is known

  // The run was stopped, and might have ended if it had been left to go on.
  [[nodiscard]] bool is_used_up_budget() const {
    return kind == Kind::runaway_numbers || kind == Kind::over_budget || kind == Kind::spin;
  }

  // One operation could not be done, and the run has a tally up to that operation.
  [[nodiscard]] bool is_of_one_operation() const {
    return kind == Kind::overflow || kind == Kind::division_by_zero || kind == Kind::infinite_operand ||
           kind == Kind::over_budget;
  }

  // The run ended, with the wrong answer. After any other failure there is no answer at all.
  [[nodiscard]] bool has_result() const { return kind >= Kind::wrong_result; }

  friend auto operator<=>(const Failure&, const Failure&) = default;
};

// For an event that makes no sense.
inline Failure damaged_memory() { return {Failure::Kind::crash, "it damaged its own memory"}; }

// Why the run has no usable result. Nothing for a miss or for finite ends, whether or not they are right.
std::optional<Failure> fault_in(const MachineRun& run);

// JSON holds this text, so it never changes.
std::string text_of(const Failure& failure);

// The same for people, with every detail, such as "mine.c:7: overflow in a cast to int".
std::string text_with_place(const Failure& failure);

// Ends a run that has no result.
class Stopped : public std::exception {
 public:
  explicit Stopped(Failure failure) : failure_(std::move(failure)) {}

  [[nodiscard]] const Failure& failure() const { return failure_; }

 private:
  Failure failure_;
};

}  // namespace clipcount::analysis
