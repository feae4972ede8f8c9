// Runs a user's code with one change after another, without building it again for each.
#pragma once

#include "runner/changes/change.hpp"
#include "runner/users_algorithm.hpp"

namespace clipcount::analysis {

class ChangeTrials {
 public:
  // The changes are all to one file. Throws BadInput if the code cannot be built with them.
  ChangeTrials(const UsersAlgorithm& algorithm, Changes changes);

  // Those that compile, in their order.
  [[nodiscard]] const Changes& changes() const { return changes_; }

  // It has that change until the next call. It serves only for exact runs.
  const Algorithm& with_change(std::size_t number);

 private:
  Changes changes_;
  ChangedAlgorithm changed_;
};

}  // namespace clipcount::analysis
