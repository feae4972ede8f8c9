// Runs an algorithm on one kind of machine number, and judges each run against the exact clip.
#pragma once

#include "catalogue/algorithm.hpp"
#include "studies/rounding/machine_conditions.hpp"
#include "studies/rounding/promises.hpp"

namespace clipcount::analysis {

// One run beside the exact answer.
struct JudgedRun {
  MachineInput input;
  MachineRun run;
  std::optional<Failure> failure{};
  std::optional<Clipped<Rational>> exact{};  // there is none for an input that is not finite

  // If there is an exact answer, and the run has a result:
  std::optional<double> error{};
  bool is_far_off = false;  // it differs visibly from the exact clip, whatever its error. An integer may be off by 1
  std::vector<Promise> broken_promises{};  // of those that are about one run

  [[nodiscard]] bool points_backwards() const { return std::ranges::count(broken_promises, Promise::direction) > 0; }
};

// Whether the run can be held to the exact clip, and to the promises.
inline bool has_result(const InputAndRun& clip) { return all_finite(ends_of(clip.input)) && !fault_in(clip.run); }

class MachineJudge {
 public:
  // Throws BadInput as on_machine does.
  MachineJudge(const Algorithm& algorithm, Arithmetic arithmetic, double allowed_error, const Contract& contract = {});

  [[nodiscard]] const Algorithm& algorithm() const { return algorithm_; }
  [[nodiscard]] Arithmetic arithmetic() const { return arithmetic_; }
  [[nodiscard]] NumberType type() const { return arithmetic_.type; }
  [[nodiscard]] const ErrorMeasure& error() const { return error_; }
  [[nodiscard]] double allowed_error() const { return allowed_error_; }
  [[nodiscard]] const PromiseJudge& promises() const { return promises_; }
  [[nodiscard]] const MachineConditions& conditions() const { return conditions_; }

  // Whether it is an input of the problem, and one that the contract covers.
  [[nodiscard]] bool takes(const MachineInput& input) const;

  // Stops short, after at least one run, if `work_left` is used up.
  std::vector<MachineRun> run(std::span<const MachineInput> inputs, std::int64_t& work_left) const;
  [[nodiscard]] MachineRun run(const MachineInput& input) const { return clipper_({&input, 1}).front(); }

  // An input that is not finite has no exact clip. Any finite result in the window will do for it, or a miss.
  [[nodiscard]] std::optional<Failure> failure_in(const MachineInput& input, const MachineRun& run) const;

  // It makes the second run, if the promise compares two. False if either has no result.
  [[nodiscard]] bool breaks(Promise promise, const InputAndRun& clip) const;

  [[nodiscard]] JudgedRun judged(const MachineInput& input, const MachineRun& run) const;

 private:
  const Algorithm& algorithm_;
  Arithmetic arithmetic_;
  double allowed_error_;
  MachineConditions conditions_;
  bool takes_only_generic_;
  ErrorMeasure error_;
  PromiseJudge promises_;
  MachineClipper clipper_;
};

}  // namespace clipcount::analysis
