#include "cases/scope.hpp"

#include <fmt/format.h>

#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

bool is_among(Scope::Among among, const Case& item) {
  const bool is_trivial = item.regions.is_trivial_reject() || item.outcome.is_inside();
  switch (among) {
    case Scope::Among::inputs: return true;
    case Scope::Among::trivial_rejects: return item.regions.is_trivial_reject();
    case Scope::Among::inside_segments: return item.outcome.is_inside();
    case Scope::Among::trivial_segments: return is_trivial;
    case Scope::Among::nontrivial_segments: return !is_trivial;
    case Scope::Among::visible_segments: return item.outcome.is_visible;
    case Scope::Among::misses: return !item.outcome.is_visible;
    case Scope::Among::upright_segments:
      return (item.signs[direction_signs] == 0) != (item.signs[direction_signs + 1] == 0);
    case Scope::Among::opposite_corners:
      return !is_trivial && item.regions.p1.boundaries_beyond() + item.regions.p2.boundaries_beyond() == 4;
  }
  return false;
}

// An upright segment is generic if nothing else about it is degenerate.
bool is_generic_among(Scope::Among among, const Case& item) {
  return among == Scope::Among::upright_segments ? std::ranges::count(item.signs, 0) == 1 : item.generic;
}

}  // namespace

CaseSet Scope::cases(const ClipProblem& problem) const {
  CaseSet cases = cases_of(problem);
  if (*this == Scope{}) return cases;
  require_cases(problem, "generic inputs and means over symmetry are", "--generic and --mean");
  for (const Case& item : all_cases()) {
    if ((generic && !is_generic_among(among, item)) || !is_among(among, item)) cases.reset(item.id);
  }
  return cases;
}

std::string Scope::text(const std::string& conditions) const {
  return fmt::format("{} {}{}{}",
                     generic              ? "generic"
                     : conditions.empty() ? "all"
                                          : "the",
                     among_names.at(static_cast<std::size_t>(among)), conditions.empty() ? "" : " with " + conditions,
                     mean ? ", mean over symmetry" : "");
}

}  // namespace clipcount::analysis
