#pragma once

#include "studies/synthesis/tree.hpp"
#include "studies/synthesis/tree_search.hpp"

namespace clipcount::analysis {

// Often many trees cost the least: an operation may be free, a case may never occur, and a worst case leaves slack
// elsewhere. Each node can then take the test that leads to the fewest operations for random segments.
enum class AmongEquals : std::uint8_t { any, fewest_operations };

// A tree with the search's least cost for the cases that have these signs.
Tree cheapest_tree(TreeSearch& search, PossibleSigns signs, AmongEquals among_equals);

}  // namespace clipcount::analysis
