// Which lines the runs that fail go through. This orders the search for a change, and accuses no line.
#pragma once

#include <map>

#include "base/source_text.hpp"
#include "proofs/judgement.hpp"

namespace clipcount::analysis {

// Whether the exact run fails, or goes on for longer than any path of a proof. Throws GaveUp and BadInput.
bool fails_on(const Input<Rational>& input, const Algorithm& algorithm, const Contract& contract, std::int64_t budget);

struct Suspicion {
  std::vector<Input<Rational>> failing{};         // each takes a path of its own
  std::optional<Input<Rational>> not_followed{};  // one on which the code does something that has no model
  std::map<Place, double> by_line{};              // from 0 to 1, for each line that has a step on any of the paths
  std::vector<Place> suspects{};                  // the few most suspect of the lines that every failing path has
};

Suspicion suspicion_from(const std::vector<Input<Rational>>& inputs, const Algorithm& algorithm,
                         const Contract& contract, std::int64_t budget);

}  // namespace clipcount::analysis
