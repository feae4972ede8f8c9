// What one run did, against the exact clip. The same judge serves a symbolic path and its exact replay.
#pragma once

#include <compare>
#include <optional>

#include "catalogue/run.hpp"
#include "proofs/contract.hpp"
#include "proofs/domain.hpp"

namespace clipcount::analysis {

// What a clipper dropped, where it called a segment a miss that is visible only in a point or along the boundary.
enum class Loss : std::uint8_t { run_along_edge, neither, single_point };

// The default is a right result. They sort in the order in which to show them.
struct Judgement {
  bool is_only_a_point = false;
  std::optional<Failure> failure{};
  Loss loss = Loss::neither;
  bool is_reversed = false;  // right, with the ends in the other order

  friend auto operator<=>(const Judgement&, const Judgement&) = default;
};

template <class Num>
Judgement judge(const Run<Num>& run, const ClipProblem& problem, const Input<Num>& input, const Contract& contract);

// Runs the algorithm exactly on the domain's simplest samples, and in a volume just beside them. Returns
// the first on which it fails beyond doubt.
std::optional<Input<Rational>> failing_sample(const Algorithm& algorithm, const Domain& domain,
                                              const Contract& contract);

}  // namespace clipcount::analysis
