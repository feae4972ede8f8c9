// Writes many changes into one copy of a C or C++ file, so that it is compiled once for all of them.
//
// Each statement or expression that has changes is written out once for each. The copy calls clipcount_change(), which
// a worker provides, to learn which one to run.
#pragma once

#include "runner/changes/tokens.hpp"

namespace clipcount::analysis {

// A part of a function that can be chosen while the program runs.
struct SwitchablePart {
  enum class Is : std::uint8_t { statement, condition, value, reference };

  Is is;
  TokenRange tokens;
};

// In their order. What the compiler must know, such as a `case` or a macro, lies in none of them.
std::vector<SwitchablePart> switchable_parts(const Tokens& tokens);

// The source with that change, if there is only one. Otherwise the changes are numbered from 0, and each must lie in a
// switchable part.
std::string source_with(const Changes& changes, const std::string& source);

// The numbers of the changes that a compiler's errors are about.
std::vector<std::size_t> changes_blamed_in(const std::string& compilers_output, const Changes& changes);

}  // namespace clipcount::analysis
