// Some undefined behaviour leaves no trace in a run, but a compiler can see it in the source.
#pragma once

#include "runner/building.hpp"

namespace clipcount::analysis {

// They turn on those warnings. Clang is asked for no others.
Strings options_for_warnings(const Compiler& compiler);

struct Warning {
  std::string place;  // FILE:LINE, as the compiler names it
  std::string text;
};

// Only those of that kind, among all that a compiler has printed.
std::vector<Warning> warnings_in(const std::string& output);

// Each that is in the user's own code, once, as "FILE:LINE ...".
Strings own_warnings_among(const std::vector<Warning>& warnings, const UsersCode& code);

}  // namespace clipcount::analysis
