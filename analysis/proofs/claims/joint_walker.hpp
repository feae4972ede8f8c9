// Runs all the algorithms of a claim along one path, for the cases in which one of them branches.
#pragma once

#include <map>
#include <set>
#include <string>
#include <tuple>

#include "catalogue/run.hpp"
#include "proofs/claims/claim.hpp"
#include "proofs/path_walker.hpp"

namespace clipcount::analysis {

// The counts of a claim's algorithms on the first `runs` images of the input. Throws GaveUp if one has none.
ClaimCounts counts_on(const Claim& claim, const Input<Rational>& input, std::size_t runs);

struct JointPaths {
  struct Path {
    Condition condition;
    std::map<std::string, Tally> totals;  // by the algorithm's name
    ExactTerms exact{};

    [[nodiscard]] ClaimCounts counts_for(const Claim& claim) const;
  };

  std::vector<Path> paths;
  Gaps gaps;
};

// For one thread, and for algorithms that one Prover has seen, so that no two have the same name.
class JointWalker {
 public:
  JointWalker(const ClipProblem& problem, const Limits& limits, const Restriction& restriction)
      : walker_(problem, limits, restriction) {}

  // Claims about the same algorithms share the result, and share one budget of paths among all the cases.
  const JointPaths& paths_in(std::size_t case_id, const Claim& claim, std::size_t runs);

  [[nodiscard]] PathWalker& walker() { return walker_; }

 private:
  // The names, whether `moved` and `least_div` are wanted, and the runs.
  using WhatIsRun = std::tuple<std::set<std::string>, bool, bool, std::size_t>;
  struct Walked {
    std::size_t paths_allowed = 0;
    std::map<std::size_t, JointPaths> by_case;
  };

  PathWalker walker_;
  std::map<WhatIsRun, Walked> walked_;
};

}  // namespace clipcount::analysis
