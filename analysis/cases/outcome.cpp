#include "cases/outcome.hpp"

#include "problems/exact_clip.hpp"

namespace clipcount::analysis {

std::string Outcome::code() const {
  if (cuts.empty()) return is_visible ? "inside" : "miss";
  std::string letters;
  for (const Region& cut : cuts) {
    if (cut.boundaries_beyond() == 2) {
      letters += "[" + cut.code() + "]";
    } else {
      letters += cut.row == Region::Row::middle ? static_cast<char>(cut.column) : static_cast<char>(cut.row);
    }
  }
  return letters;
}

Outcome outcome_of(const ClipProblem& problem, const Input<Rational>& input) {
  const Clipped<Rational> visible = exact_clip(problem, input);
  if (!visible) return {};
  Outcome outcome{true};
  for (const std::size_t x : {0U, 2U}) {
    const Rational* point = visible->data() + x;
    if ((x == 0 ? problem.subject.stops_at_p1 : problem.subject.stops_at_p2) &&
        std::equal(point, point + 2, input.ends.data() + x))
      continue;
    Region& cut = outcome.cuts.emplace_back();
    if (point[0] == input.bounds[0]) cut.column = Region::Column::left;
    if (point[0] == input.bounds[2]) cut.column = Region::Column::right;
    if (point[1] == input.bounds[1]) cut.row = Region::Row::bottom;
    if (point[1] == input.bounds[3]) cut.row = Region::Row::top;
  }
  return outcome;
}

}  // namespace clipcount::analysis
