#pragma once

#include <bitset>
#include <vector>

#include "cases/cases.hpp"

namespace clipcount::analysis {

// A set of cases, by their ids. Outside the plane there are no cases to tell apart, so case 0 stands for every input.
using CaseSet = std::bitset<4096>;

inline std::vector<std::size_t> members_of(const CaseSet& cases) {
  std::vector<std::size_t> members;
  for (std::size_t case_id = 0, count = cases.count(); members.size() < count; ++case_id) {
    if (cases[case_id]) members.push_back(case_id);
  }
  return members;
}

CaseSet cases_of(const ClipProblem& problem);

// In the order in which to show them: generic first, then by the simplicity of their witnesses.
std::vector<std::size_t> simplest_first(const ClipProblem& problem, const CaseSet& cases);

// Sets sort by this as their simplest cases do. Outside the plane all are alike.
std::pair<bool, std::int64_t> showing_order(const ClipProblem& problem, const CaseSet& cases);

}  // namespace clipcount::analysis
