#include "proofs/claims/scope.hpp"

#include "base/bad_input.hpp"
#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

bool is_among(Scope::Among among, const Case& item) {
  if (among != Scope::Among::trivial_rejects) return among == Scope::Among::inputs || item.outcome == "inside";
  return (item.p1[0] == item.p2[0] && item.p1[0] != 'C') || (item.p1[1] == item.p2[1] && item.p1[1] != 'M');
}

}  // namespace

CaseSet Scope::cases(Problem problem) const {
  CaseSet cases;
  if (!is_planar(problem)) {
    if (*this == Scope{}) return cases.set(0);
    throw BadInput("generic inputs and means over symmetry are defined for clipping in the plane only")
        .with_advice({"leave out {} and {}", {Setting::generic_inputs, Setting::mean_over_symmetry}});
  }
  for (const Case& item : all_cases()) {
    cases.set(item.id, item.belongs_to(problem) && (item.generic || !generic) && is_among(among, item));
  }
  return cases;
}

std::string Scope::text() const {
  return fmt::format("{} {}{}", generic ? "generic" : "all",
                     std::array{"inputs", "trivial rejects", "inside segments"}[static_cast<std::size_t>(among)],
                     mean ? ", mean over symmetry" : "");
}

}  // namespace clipcount::analysis
