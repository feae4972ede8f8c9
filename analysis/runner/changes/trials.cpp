#include "runner/changes/trials.hpp"

#include "runner/changes/switchable.hpp"

namespace clipcount::analysis {

// A compiler reads the body of a template only when nothing before it had an error, so this may take several rounds.
ChangeTrials::ChangeTrials(const UsersAlgorithm& algorithm, Changes changes) : changes_(std::move(changes)) {
  constexpr int most_rounds = 8;
  for (int round = 1; !changes_.empty(); ++round) {
    try {
      changed_ = with_changes(algorithm, changes_, /*is_a_trial=*/true);
      return;
    } catch (const CompileError& error) {
      const std::vector<std::size_t> blamed = changes_blamed_in(error.compilers_output, changes_);
      if (blamed.empty() || round == most_rounds) throw;
      Changes rest;
      for (std::size_t number = 0; number < changes_.size(); ++number) {
        if (std::ranges::count(blamed, number) == 0) rest.push_back(changes_[number]);
      }
      changes_ = rest;
    }
  }
}

const Algorithm& ChangeTrials::with_change(std::size_t number) {
  changed_.recording->choose_change(static_cast<std::int32_t>(number));
  return *changed_.algorithm;
}

}  // namespace clipcount::analysis
