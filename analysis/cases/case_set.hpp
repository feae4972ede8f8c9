#pragma once

#include <bitset>
#include <vector>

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

}  // namespace clipcount::analysis
