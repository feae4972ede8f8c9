// The weight of one kind of operation at which two algorithms have the same mean cost.
#pragma once

#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

struct BreakEven {
  struct Against {
    const Algorithm* rival = nullptr;
    std::optional<double> weight{};      // nothing if no one weight of 0 or more gives a tie
    const Algorithm* cheaper = nullptr;  // above that weight, or else at every weight; null if they always tie
    bool is_sampled = false;
  };

  std::string varied;  // such as "div"
  const Algorithm* first = nullptr;
  std::vector<Against> rivals{};
};

// `name` is a column of the convention, a kind, or the branch misses. Throws BadInput.
NamedCostModel weight_to_vary(const std::string& name, const Convention& convention);

// The workload's first algorithm against each of the others. The other weights stay as `costs` has them.
BreakEven break_even_in(const Workload& workload, WorkloadCostModel costs, const NamedCostModel& varied);

}  // namespace clipcount::analysis
