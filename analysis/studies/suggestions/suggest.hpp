// Looks for one small change to a user's source with which a wrong clipper is proved.
#pragma once

#include <chrono>

#include "runner/changes/change.hpp"
#include "studies/comparison/league.hpp"

namespace clipcount::analysis {

inline constexpr std::chrono::seconds longest_search_for_a_change(40);

struct Suggestion {
  Change change;
  Verdict verdict = Verdict::undecided;  // of the code with that change; it is never `refuted`
};

struct Suggestions {
  enum class Search : std::uint8_t {
    finished,
    out_of_time,
    not_needed,        // the code is proved as it is
    no_failing_input,  // no exact run fails, so a change could not be seen to help
    not_users_code,
  };

  Search search = Search::finished;
  std::vector<Suggestion> best_first{};
  std::size_t tried = 0, untried = 0;  // changes; those that do not compile count as tried
  std::vector<Place> suspects{};       // the most suspect lines that all the failing paths share
};

Suggestions suggest_changes(Prover& prover, const Correctness& correctness);

}  // namespace clipcount::analysis
