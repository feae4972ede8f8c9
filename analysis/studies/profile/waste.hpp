// Finds the steps of a run that could be left out without changing any branch or the result, for real numbers.
#pragma once

#include <set>

#include "proofs/exploration.hpp"
#include "recording/generic_values.hpp"

namespace clipcount::analysis {

enum class WasteKind : std::uint8_t { known_answer, unused, repeated };

struct WastedStep {
  WasteKind kind;
  std::size_t step = 0;       // its index in the trace
  std::string first_place{};  // of a value that is repeated; empty if it is an input or a constant
};

using GenericValues = std::vector<std::optional<Rational>>;

class WasteFinder {
 public:
  // No answer is taken to be known unless `all_paths` are given, and have no gaps.
  explicit WasteFinder(const AlgorithmPaths* all_paths);

  // Every run must be noted before any waste is asked for.
  void note_run(const TracedRun& trace, const GenericValues& values);

  [[nodiscard]] std::vector<WastedStep> waste_in(const Run<Rational>& run, const GenericValues& values) const;
  [[nodiscard]] bool looks_for_known_answers() const { return !forks_.empty(); }

 private:
  [[nodiscard]] std::vector<bool> known_among(const std::vector<bool>& answers) const;

  std::vector<std::array<std::size_t, 2>> forks_;         // the tree of all the answers; 0 where no path goes on
  std::set<std::pair<std::string, Rational>> ever_used_;  // the place and the value of each step that some run uses
};

}  // namespace clipcount::analysis
