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

inline std::vector<std::size_t> ids_of(const CaseList& cases) {
  std::vector<std::size_t> ids;
  for (const Case* item : cases) ids.push_back(item->id);
  return ids;
}

// Orders cases for showing: generic ones first, then by the simplicity of their witnesses.
inline std::pair<bool, std::int64_t> showing_order(const Case& item) { return {!item.generic, item.complexity}; }

inline const Case& simplest_case(const CaseList& cases) {
  return *std::ranges::min(cases, {}, [](const Case* item) { return showing_order(*item); });
}

}  // namespace clipcount::analysis
