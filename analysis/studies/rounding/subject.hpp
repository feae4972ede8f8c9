// An algorithm on one kind of machine number, and the judging of its runs.
#pragma once

#include "catalogue/algorithm.hpp"
#include "proofs/contract.hpp"
#include "studies/rounding/error_measure.hpp"

namespace clipcount::analysis {

// Worth knowing, but no fault.
enum class Quirk : std::uint8_t { end_outside_window, inside_end_changed, depends_on_direction };
inline constexpr std::array all_quirks{Quirk::end_outside_window, Quirk::inside_end_changed,
                                       Quirk::depends_on_direction};

// An input's run, and the run with its ends swapped.
struct BothWays {
  MachineInput input;
  MachineRun run;
  MachineRun swapped;
};

// One run beside the exact answer.
struct JudgedRun {
  MachineInput input;
  MachineRun run;
  std::optional<Failure> failure{};
  std::optional<Clipped<Rational>> exact{};  // there is none for an input that is not finite
  std::optional<double> error{};             // if there is an exact answer, and the run has a result
};

class Subject {
 public:
  // Throws BadInput as on_machine does.
  Subject(const Algorithm& algorithm, Arithmetic arithmetic, double allowed_error, Contract contract = {});

  [[nodiscard]] const Algorithm& algorithm() const { return algorithm_; }
  [[nodiscard]] Arithmetic arithmetic() const { return arithmetic_; }
  [[nodiscard]] NumberType type() const { return arithmetic_.type; }
  [[nodiscard]] const ErrorMeasure& error() const { return error_; }
  [[nodiscard]] double allowed_error() const { return allowed_error_; }

  // Whether it is an input of the problem, and one that the contract covers.
  [[nodiscard]] bool takes(const MachineInput& input) const;

  // Stops short, after at least one run, if `work_left` is used up.
  std::vector<MachineRun> run(std::span<const MachineInput> inputs, std::int64_t& work_left) const;
  [[nodiscard]] MachineRun run(const MachineInput& input) const { return clipper_({&input, 1}).front(); }

  // An input that is not finite has no exact clip. Any finite result in the window will do for it, or a miss.
  [[nodiscard]] std::optional<Failure> failure_in(const MachineInput& input, const MachineRun& run) const;

  // For runs that did not fail.
  [[nodiscard]] bool has(Quirk quirk, const BothWays& runs) const;

  [[nodiscard]] JudgedRun judged(const MachineInput& input, const MachineRun& run) const;

 private:
  const Algorithm& algorithm_;
  Arithmetic arithmetic_;
  double allowed_error_;
  Contract contract_;
  ErrorMeasure error_;
  MachineClipper clipper_;
};

}  // namespace clipcount::analysis
