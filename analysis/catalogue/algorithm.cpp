#include "catalogue/algorithm.hpp"

#include "base/bad_input.hpp"

namespace clipcount::analysis {

Strings names_of(const Algorithms& algorithms) {
  Strings names;
  for (const Algorithm* algorithm : algorithms) names.push_back(algorithm->name);
  return names;
}

Algorithm with_tolerance(Algorithm algorithm, const Rational& tolerance) {
  algorithm.exact = algorithm.exact_within(tolerance);
  algorithm.emulated = algorithm.emulated_within(tolerance);
  algorithm.tolerance = tolerance;
  algorithm.caveats = {algorithm.name + " is approximate, with tolerance " + list_text({tolerance}) + "."};
  return algorithm;
}

double machine_tolerance(const Rational& tolerance, NumberType type) {
  if (tolerance == 0) return 0;
  const double nearest =
      machine_numbers_from({is_integer(type) ? rounded(tolerance, 0) : tolerance}, type, "the tolerance")[0];
  return std::max(nearest, ulp_of(0, type));
}

MachineClipper on_machine(const Algorithm& algorithm, Arithmetic arithmetic) {
  if (algorithm.on_polygons) throw BadInput("{} clips polygons, which are not run on machine numbers", algorithm.name);
  if (algorithm.is_header) return algorithm.header_on_machine(arithmetic);
  return catalogued_on_machine(algorithm.name, arithmetic, machine_tolerance(algorithm.tolerance, arithmetic.type));
}

std::string why_left_out(const Algorithm& algorithm) {
  if (algorithm.on_polygons) {
    return algorithm.name + " is left out of proofs and tables: polygons have no finite set of cases. Use count for it";
  }
  return algorithm.name +
         " is left out of proofs and case tables: its result is approximate and its count depends on the "
         "segment's length. Use count or expect for it";
}

void require_provable(const Algorithm& algorithm) {
  if (!algorithm.symbolic) throw BadInput("{}", why_left_out(algorithm));
}

Problem common_problem(const Algorithms& algorithms) {
  const Algorithm& first = *algorithms.front();
  for (const Algorithm* other : algorithms) {
    if (other->on_polygons) throw BadInput("{}", why_left_out(*other));
    if (other->problem() == first.problem()) continue;
    throw BadInput("{} solves the {} problem and {} the {} problem, so their counts are not comparable", first.name,
                   traits_of(first.problem()).name, other->name, traits_of(other->problem()).name);
  }
  return first.problem();
}

}  // namespace clipcount::analysis
