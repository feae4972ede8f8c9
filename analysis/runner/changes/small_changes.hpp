// Lists the changes that could mend a slip of the pen: another operator, name or constant, or two operands exchanged.
#pragma once

#include <set>

#include "runner/changes/change.hpp"

namespace clipcount::analysis {

struct SmallChange {
  // How like the new text is to the old. `<` is close to `<=`, and `x1` to `x2`.
  enum class Likeness : std::uint8_t { close, related, far };

  Change change;
  Likeness likeness = Likeness::close;
  bool can_be_switched = true;  // otherwise it needs a compilation of its own
};

// In the functions that have one of these lines, in those that they name, and in the constants and macros that any of
// them uses. Without any lines, they start from the function `entry`.
std::vector<SmallChange> small_changes_in(const std::string& file, Syntax syntax, const std::set<std::size_t>& lines,
                                          const std::string& entry);

}  // namespace clipcount::analysis
