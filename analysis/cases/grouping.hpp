#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <type_traits>
#include <utility>
#include <vector>

#include "cases/cases.hpp"

namespace clipcount::analysis {

// The cases that share each key, in the order of the keys.
template <class KeyOf>
auto grouped_by(const CaseList& cases, KeyOf key_of) {
  std::map<std::remove_cvref_t<std::invoke_result_t<KeyOf, const Case&>>, CaseList> groups;
  for (const Case* item : cases) groups[std::invoke(key_of, *item)].push_back(item);
  return groups;
}

template <class Predicate>
CaseList cases_where(Predicate wanted) {
  CaseList cases;
  for (const Case& item : all_cases()) {
    if (wanted(item)) cases.push_back(&item);
  }
  return cases;
}

// The one to show: generic if there is one, then with the simplest witness.
inline const Case& plainest(const CaseList& cases) {
  return *std::ranges::min(cases, {}, [](const Case* item) { return std::pair(!item->generic, item->complexity); });
}

}  // namespace clipcount::analysis
