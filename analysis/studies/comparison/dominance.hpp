// Who is never worse than whom.
#pragma once

#include "studies/comparison/relation.hpp"

namespace clipcount::analysis {

struct DominanceMatrix {
  Problem problem = Problem::segment;
  std::string measure;
  Algorithms algorithms;
  std::vector<std::vector<Standing>> standings;              // of the row's algorithm against the column's
  std::vector<std::vector<Standing>> without_bookkeeping{};  // the same, if the measure counts any

  [[nodiscard]] bool turns_on_bookkeeping() const {
    return !without_bookkeeping.empty() && without_bookkeeping != standings;
  }
  [[nodiscard]] DominanceMatrix bare() const {
    return {problem, measure + " without bookkeeping", algorithms, without_bookkeeping};
  }
  [[nodiscard]] Algorithms never_worse_than_any() const;
};

struct Dominance {
  const Convention* convention = nullptr;
  Scope scope;
  std::vector<DominanceMatrix> matrices;
  Evidence evidence{};

  [[nodiscard]] bool is_decided() const;
};

// One matrix for each measure, among the algorithms that share a problem in the plane and never fault in the scope.
Dominance dominance_among(Prover& prover, const Algorithms& algorithms, const Pricing& pricing, const Scope& scope);

}  // namespace clipcount::analysis
