// Decides the optimal-tree paper's claims about all trees, by searching them with that paper's two kinds of comparison.
//
// The paper weighs its subcases by estimates that it does not print. The weights here are those of its four test
// spaces.
#pragma once

#include <array>

#include "proofs/prover.hpp"

namespace clipcount::analysis {

// Means of the paper's three measures: additions and subtractions, multiplications and divisions, and comparisons.
using ThreeMeasures = std::array<double, 3>;

struct OptimalTreeClaims {
  // Some pairs of regions, each with both ends' regions already known.
  struct Regions {
    std::string name;
    ThreeMeasures least{};                  // each by its own best tree, in the first space
    ThreeMeasures listing{};                // of the paper's program there; its comparisons include finding the regions
    std::vector<int> spaces_in_conflict{};  // the sides of those in which no one tree is least in all three
  };

  // The paper's program, and a proved tree with the least sum of the three measures.
  struct Space {
    int side = 0;
    ThreeMeasures listing{};
    ThreeMeasures found{};
    double listing_divisions = 0;  // the paper counts these together with multiplications
    double found_divisions = 0;
  };

  // The fewest comparisons at worst, of a proved tree for all inputs.
  struct Depth {
    std::int64_t with_paper_tests = 0;
    std::int64_t comparing_ends_too = 0;
  };

  std::vector<Regions> partition_pairs;  // section IV's five types
  std::vector<Regions> examples;         // section V's two
  std::vector<Space> spaces;
  Depth depth;
};

OptimalTreeClaims decide_optimal_tree_claims(Prover& prover);

}  // namespace clipcount::analysis
