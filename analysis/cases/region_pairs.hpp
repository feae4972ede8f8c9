// Sets of cases, told by the regions that their two ends lie in.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "cases/case_set.hpp"
#include "cases/cases.hpp"

namespace clipcount::analysis {

using RegionPairs = std::set<RegionPair>;

// Those that the cases touch. None outside the plane.
inline RegionPairs region_pairs_in(const ClipProblem& problem, const CaseSet& cases) {
  RegionPairs pairs;
  if (!has_cases(problem)) return pairs;
  for (const std::size_t id : members_of(cases)) pairs.insert(all_cases()[id].regions);
  return pairs;
}

// The pairs that are rotations and reflections of each other. The first of each class has P1 in the window, to its
// left or at its top left.
const std::vector<std::vector<RegionPair>>& region_pair_classes();

// A row for each region of P1 and a column for each region of P2, in the order of all_regions.
template <class Value>
using RegionGrid = std::vector<std::vector<Value>>;

// Empty outside the plane.
template <class Value, class ValueFor>
RegionGrid<Value> region_grid(const ClipProblem& problem, ValueFor value_for_pair) {
  RegionGrid<Value> grid;
  if (!has_cases(problem)) return grid;
  for (const Region& p1 : all_regions) {
    std::vector<Value>& row = grid.emplace_back();
    for (const Region& p2 : all_regions) row.push_back(value_for_pair(RegionPair{p1, p2}));
  }
  return grid;
}

}  // namespace clipcount::analysis
