// One run of an algorithm on one input, with its tally.
#pragma once

#include <optional>

#include "catalogue/algorithm.hpp"
#include "catalogue/failure.hpp"

namespace clipcount::analysis {

// For an exact run. No correct line clipper comes near this many operations of one kind.
inline constexpr std::int64_t run_budget = 10'000;

template <class T>
struct Run {
  Clipped<T> clipped;
  Tally tally;
  std::optional<Failure> fault;  // why the run has no result
  std::string branches{};        // equal for two runs just if they take every branch the same way
};

template <class T>
Run<T> run_counted(const Clipper<T>& clipper, const Input<T>& input, std::int64_t budget) {
  const auto counted = [](const std::vector<T>& values) {
    return std::vector<Counted<T>>(values.begin(), values.end());
  };
  const Input<Counted<T>> arguments{counted(input.ends), counted(input.bounds)};
  const detail::BranchLog log;
  try {
    auto [clipped, tally] = measure(
        [&]() -> Clipped<T> {
          const auto result = clipper(arguments);
          if (!result) return std::nullopt;
          std::vector<T> values;
          for (const Counted<T>& number : *result) values.push_back(number.value());
          return values;
        },
        budget);
    return {std::move(clipped), tally, std::nullopt, log.answers()};
  } catch (const Fault& fault) {
    return {std::nullopt, fault.tally(), failure_from(fault)};
  } catch (const Stopped& stopped) {
    return {std::nullopt, {}, stopped.failure()};
  }
}

Run<Rational> run_exactly(const Algorithm& algorithm, const Input<Rational>& input);
Run<Symbolic> run_symbolically(const Algorithm& algorithm, const Input<Symbolic>& input, std::int64_t budget);

// An integer's fault ends the run. A result that is not finite is left for the caller to see.
Run<double> run_emulated(const Clipper<detail::Emulated>& clipper, const MachineInput& input, Arithmetic arithmetic,
                         std::int64_t budget = run_budget);

// Pieces without area are dropped, after the count.
Measured<Pieces<Rational>> run_on_polygons(const Algorithm& algorithm, const Polygon<Rational>& subject,
                                           const Polygon<Rational>& window);

// An input on which an exact run faulted.
struct FaultingInput {
  Failure fault;
  Input<Rational> input;
};

// Thrown where a count is needed for an input on which the algorithm faults.
class NoCount : public std::exception {
 public:
  NoCount(Algorithm algorithm, FaultingInput where) : algorithm_(std::move(algorithm)), where_(std::move(where)) {}

  [[nodiscard]] const Algorithm& algorithm() const { return algorithm_; }
  [[nodiscard]] const FaultingInput& where() const { return where_; }

 private:
  Algorithm algorithm_;
  FaultingInput where_;
};

// Both throw NoCount.
Run<Rational> faultless_run(const Algorithm& algorithm, const Input<Rational>& input);
Tally exact_tally(const Algorithm& algorithm, const Input<Rational>& input);

}  // namespace clipcount::analysis
