// Where a ranking by cost would be another if flags, outcodes and assignments were free.
#pragma once

#include "base/bookkeeping.hpp"
#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

struct CostBothWays {
  const Algorithm* algorithm = nullptr;
  double cost = 0;
  double without_bookkeeping = 0;
  PerKind<double> by_kind{};  // what each kind of bookkeeping adds, if the cost is a mean
};

// The leader costs less than the rival, but not without bookkeeping.
struct BookkeepingLead {
  CostBothWays leader, rival;

  // The kinds of bookkeeping on which the rival spends more, if that is known.
  [[nodiscard]] std::vector<Kind> causes() const;
};

// Among algorithms of one problem. The cheapest leader comes first, with its nearest rival first.
std::vector<BookkeepingLead> leads_from_bookkeeping(std::vector<CostBothWays> costs);

}  // namespace clipcount::analysis
