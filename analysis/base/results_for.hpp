#pragma once

#include <type_traits>
#include <vector>

namespace clipcount::analysis {

// `work(item)` for each item, in order.
template <class Items, class Work>
auto results_for(const Items& items, Work work) {
  std::vector<std::invoke_result_t<Work&, const typename Items::value_type&>> results;
  for (const auto& item : items) results.push_back(work(item));
  return results;
}

}  // namespace clipcount::analysis
