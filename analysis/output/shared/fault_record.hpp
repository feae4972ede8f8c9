// One fault, laid out as a compiler's error is: its place, its line of source, and then the input that shows it.
#pragma once

#include "output/formats/table.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

// The numbers are lists with commas. A part that is empty is left out.
struct FaultInWords {
  std::string headline;  // such as "mine.c:16: division by zero"
  std::string place;
  std::string ends, bounds;
  std::string gives, exact;
  std::string replay;
  std::string error{};
  std::string second_replay{}, second_gives{};  // for a promise that compares two runs
};

// It is for people only.
Table fault_record(const ClipProblem& problem, const FaultInWords& fault);

// Such as "It also fails in 2 other ways (...)". None if all the faults have the headline that is shown.
Strings notes_on_other_faults(const std::string& shown, const Strings& headlines);

}  // namespace clipcount::analysis
