#include "cases/case_set.hpp"

#include "cases/grouping.hpp"

namespace clipcount::analysis {

namespace {

// A constant, built on first use.
const std::vector<std::size_t>& ids_in_showing_order() {
  static const std::vector<std::size_t> ids = [] {
    CaseList cases = cases_where([](const Case& /*item*/) { return true; });
    std::ranges::stable_sort(cases, {}, [](const Case* item) { return showing_order(*item); });
    return ids_of(cases);
  }();
  return ids;
}

}  // namespace

CaseSet cases_of(const ClipProblem& problem) {
  CaseSet cases;
  if (!has_cases(problem)) return cases.set(0);
  for (const Case& item : all_cases()) cases.set(item.id, item.belongs_to(problem));
  return cases;
}

std::vector<std::size_t> simplest_first(const ClipProblem& problem, const CaseSet& cases) {
  if (!has_cases(problem)) return members_of(cases);
  std::vector<std::size_t> ordered;
  std::ranges::copy_if(ids_in_showing_order(), std::back_inserter(ordered), [&](std::size_t id) { return cases[id]; });
  return ordered;
}

std::pair<bool, std::int64_t> showing_order(const ClipProblem& problem, const CaseSet& cases) {
  if (!has_cases(problem)) return {};
  return showing_order(all_cases()[simplest_first(problem, cases).front()]);
}

}  // namespace clipcount::analysis
