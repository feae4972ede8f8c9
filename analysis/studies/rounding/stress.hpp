// Looks for inputs on which a clipper fails on machine numbers. It can refute, but never prove.
#pragma once

#include <clipcount/counted/trace.hpp>

#include "proofs/prover.hpp"
#include "studies/rounding/stress_settings.hpp"
#include "studies/rounding/subject.hpp"

namespace clipcount::analysis {

struct MachineFault {
  std::size_t inputs = 0;
  JudgedRun example;          // shrunk, and run again
  bool is_gross = false;      // a wrong result that could be seen
  bool is_extreme = false;    // found among the extreme inputs
  std::vector<Step> cycle{};  // the arithmetic that a run without an end repeats, if it could be traced
};

struct MachineQuirk {
  Quirk quirk;
  std::size_t inputs = 0;
  JudgedRun example;
};

struct Stress {
  struct Part {
    std::size_t inputs = 0;
    std::size_t failing = 0;
    double largest_error = 0;
    std::vector<MachineFault> faults{};
  };

  const Algorithm* algorithm = nullptr;
  StressSettings settings;
  Contract contract;
  Part ordinary{};
  Part extreme{};  // empty for integers
  std::vector<MachineQuirk> quirks{};
  bool stopped_early = false;  // its runs were slow, crashed or did not end

  // For integers: no overflow or division by zero was found with coordinates up to this size.
  std::optional<double> safe_range{};

  // Those that count, the ordinary inputs' first.
  [[nodiscard]] std::vector<MachineFault> faults() const;
  [[nodiscard]] std::size_t inputs() const { return ordinary.inputs + (settings.extreme_counts ? extreme.inputs : 0); }
  [[nodiscard]] std::size_t failing() const {
    return ordinary.failing + (settings.extreme_counts ? extreme.failing : 0);
  }
  [[nodiscard]] bool is_refuted() const { return failing() > 0; }
};

// It keeps to the prover's contract. Throws BadInput for a polygon clipper, or a header that does not
// compile on that type.
Stress stress(Prover& prover, const Algorithm& algorithm, const StressSettings& settings);
std::vector<Stress> stress_each(Prover& prover, const Algorithms& algorithms, const StressSettings& settings);

// On double, for a few thousandths of a second: no extreme inputs and no quirks, and only the first kind of fault.
Stress short_stress(Prover& prover, const Algorithm& algorithm);

}  // namespace clipcount::analysis
