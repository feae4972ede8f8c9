#include "studies/counts/bookkeeping_leads.hpp"

namespace clipcount::analysis {
namespace {

// An integrated mean is good to about eight digits.
bool is_clearly_less(double a, double b) { return a < b * (1 - 1e-7); }

}  // namespace

std::vector<Kind> BookkeepingLead::causes() const {
  std::vector<Kind> kinds;
  std::ranges::copy_if(bookkeeping_kinds, std::back_inserter(kinds),
                       [&](Kind kind) { return is_clearly_less(leader.by_kind[kind], rival.by_kind[kind]); });
  return kinds;
}

std::vector<BookkeepingLead> leads_from_bookkeeping(std::vector<CostBothWays> costs) {
  std::ranges::stable_sort(costs, {}, &CostBothWays::cost);
  std::vector<BookkeepingLead> leads;
  for (const CostBothWays& leader : costs) {
    for (const CostBothWays& rival : costs) {
      if (leader.algorithm->problem() == rival.algorithm->problem() && is_clearly_less(leader.cost, rival.cost) &&
          !is_clearly_less(leader.without_bookkeeping, rival.without_bookkeeping))
        leads.push_back({leader, rival});
    }
  }
  return leads;
}

}  // namespace clipcount::analysis
