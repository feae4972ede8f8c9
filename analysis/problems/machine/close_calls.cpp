#include "problems/machine/close_calls.hpp"

#include "problems/exact_clip.hpp"

namespace clipcount::analysis {

long double distance_from_exact_clip(const InputAndRun& clip, const Clipped<Rational>& exact_clip, NumberType type) {
  if (clip.input.problem->takes_polygon) return 0;
  std::vector<MachineNumber> exact_ends;
  if (exact_clip) {
    for (const Rational& end : *exact_clip)
      exact_ends.push_back(nearest_in(type.fits_in_double() ? NumberType::float64 : type, end));
  }
  const std::span<const MachineNumber> exact = exact_ends;
  const auto given = clip.run.end == RunEnd::miss ? std::span<const MachineNumber>() : ends_of(clip.run, clip.input);
  const auto p1 = [](std::span<const MachineNumber> ends) { return ends.first(ends.size() / 2); };
  const auto p2 = [](std::span<const MachineNumber> ends) { return ends.last(ends.size() / 2); };
  if (exact.empty()) return distance_between(p1(given), p2(given));
  if (given.empty()) return distance_between(p1(exact), p2(exact));
  return std::min(std::max(distance_between(p1(given), p1(exact)), distance_between(p2(given), p2(exact))),
                  std::max(distance_between(p1(given), p2(exact)), distance_between(p2(given), p1(exact))));
}

bool drops_a_point(const InputAndRun& clip) {
  if (clip.input.problem->takes_polygon || clip.run.end != RunEnd::miss || is_clearly_visible(clip.input) == false)
    return false;
  const Clipped<Rational> exact = exact_clip(*clip.input.problem, exact_input(clip.input));
  return exact && ends_coincide(*exact);
}

bool runs_outside_an_edge(const MachineInput& input) {
  const ClipProblem& problem = *input.problem;
  if (problem.takes_polygon) return false;
  const auto [ends, bounds] = with_two_points(problem, exact_input(input));
  const Rationals first = problem.region->clearances(ends.data(), bounds),
                  second = problem.region->clearances(ends.data() + problem.dimension(), bounds);
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i] < 0 && first[i] == second[i]) return true;
  }
  return false;
}

}  // namespace clipcount::analysis
