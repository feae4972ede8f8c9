#include "studies/profile/crossings.hpp"

#include "problems/exact_clip.hpp"

namespace clipcount::analysis {

CrossingFinder::CrossingFinder(const ClipProblem& problem, const NamedInput& generic_input) : problem_(problem) {
  Input<Rational> input;
  for (const std::string& name : end_names(problem)) input.ends.push_back(generic_input.at(name));
  for (const std::string& name : bound_names(problem)) input.bounds.push_back(generic_input.at(name));
  input = with_two_points(problem, input);
  const std::size_t axes = problem.dimension();
  const Rationals at_p1 = problem.region->clearances(input.ends.data(), input.bounds),
                  at_p2 = problem.region->clearances(input.ends.data() + axes, input.bounds);
  for (std::size_t side = 0; side < at_p1.size(); ++side) {
    const Rational t = at_p1[side] / (at_p1[side] - at_p2[side]);
    const Rationals point = points_at(t, t, input);
    Rationals quantities{t, 1 - t};
    for (std::size_t axis = 0; axis < axes; ++axis) {
      if (point[axis] == 0 || std::ranges::count(input.bounds, point[axis]) > 0) continue;  // the boundary gives it
      quantities.insert(quantities.end(),
                        {point[axis], point[axis] - input.ends[axis], point[axis] - input.ends[axes + axis]});
    }
    for (const Rational& quantity : quantities) side_by_size_[abs(quantity)] = side;
  }
}

CrossingCounts CrossingFinder::crossings_in(const Run<Rational>& run, const Input<Rational>& input,
                                            const GenericValues& values) const {
  std::set<std::size_t> sides;
  for (const TracedStep& step : run.trace->steps) {
    if (!step.result_formula || !values[*step.result_formula]) continue;
    if (const auto side = side_by_size_.find(abs(*values[*step.result_formula])); side != side_by_size_.end())
      sides.insert(side->second);
  }
  const std::size_t computed = sides.size();
  for (std::size_t first = 0; run.clipped && first < run.clipped->size(); first += problem_.dimension()) {
    const Rationals clearances = problem_.region->clearances(&(*run.clipped)[first], input.bounds);
    std::erase_if(sides, [&](std::size_t side) { return clearances[side] == 0; });
  }
  return {static_cast<double>(computed), static_cast<double>(sides.size())};
}

}  // namespace clipcount::analysis
