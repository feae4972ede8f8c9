#include "studies/profile/crossings.hpp"

#include "problems/exact_clip.hpp"
#include "problems/polygon/outline.hpp"

namespace clipcount::analysis {

CrossingFinder::CrossingFinder(const ClipProblem& problem, const NamedInput& generic_input) : problem_(problem) {
  Input<Rational> input;
  for (const std::string& name : end_names(problem)) input.ends.push_back(generic_input.at(name));
  for (const std::string& name : bound_names(problem)) input.bounds.push_back(generic_input.at(name));
  for (std::size_t edge = 0; edge < (problem.takes_polygon ? problem.points : 1); ++edge)
    add_crossings_of(edge, edge_of(input, edge));
}

Input<Rational> CrossingFinder::edge_of(const Input<Rational>& input, std::size_t edge) const {
  Input<Rational> line{{}, input.bounds};
  for (std::size_t i = 0, axes = problem_.dimension(); i < 2 * axes; ++i)
    line.ends.push_back(input.ends[((edge * axes) + i) % input.ends.size()]);
  return with_two_points(problem_, line);
}

void CrossingFinder::add_crossings_of(std::size_t edge, const Input<Rational>& line) {
  const std::size_t axes = problem_.dimension();
  const Rationals at_p1 = problem_.region->clearances(line.ends.data(), line.bounds),
                  at_p2 = problem_.region->clearances(line.ends.data() + axes, line.bounds);
  for (std::size_t side = 0; side < at_p1.size(); ++side) {
    const Rational t = at_p1[side] / (at_p1[side] - at_p2[side]);
    const Rationals point = points_at(t, t, line);
    Rationals quantities{t, 1 - t};
    for (std::size_t axis = 0; axis < axes; ++axis) {
      if (point[axis] == 0 || std::ranges::count(line.bounds, point[axis]) > 0) continue;  // the boundary gives it
      quantities.insert(quantities.end(),
                        {point[axis], point[axis] - line.ends[axis], point[axis] - line.ends[axes + axis]});
    }
    for (const Rational& quantity : quantities) crossing_by_size_[abs(quantity)] = {edge, side};
  }
}

CrossingCounts CrossingFinder::crossings_in(const Run<Rational>& run, const Input<Rational>& input,
                                            const GenericValues& values) const {
  std::set<Crossing> crossings;
  for (const TracedStep& step : run.trace->steps) {
    if (!step.result_formula || !values[*step.result_formula]) continue;
    if (const auto found = crossing_by_size_.find(abs(*values[*step.result_formula])); found != crossing_by_size_.end())
      crossings.insert(found->second);
  }
  const std::size_t computed = crossings.size();
  for (std::size_t first = 0; run.clipped && first < run.clipped->size(); first += problem_.dimension()) {
    const Rational* const point = &(*run.clipped)[first];
    const Rationals clearances = problem_.region->clearances(point, input.bounds);
    std::erase_if(crossings, [&](const Crossing& crossing) {
      if (clearances[crossing.second] != 0) return false;
      Rationals ring = edge_of(input, crossing.first).ends;
      ring.insert(ring.end(), point, point + problem_.dimension());
      return !problem_.takes_polygon || encloses_nothing(ring, problem_.dimension());  // the point is on that edge
    });
  }
  return {static_cast<double>(computed), static_cast<double>(crossings.size())};
}

}  // namespace clipcount::analysis
