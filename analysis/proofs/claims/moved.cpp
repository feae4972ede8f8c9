#include "proofs/claims/moved.hpp"

#include <map>

namespace clipcount::analysis {
namespace {

template <class T>
Clipped<Counted<T>> negate_once_per_moved_end(Problem problem, const Input<Counted<T>>& counted) {
  Input<T> input;
  for (const Counted<T>& end : counted.ends) input.ends.push_back(end.value());
  for (const Counted<T>& bound : counted.bounds) input.bounds.push_back(bound.value());
  if (const Clipped<T> visible = exact_clip(problem, input)) {
    for (const std::size_t first : {std::size_t{0}, input.dimension()}) {
      const T* end = &input.ends[first];
      if (!std::equal(end, end + input.dimension(), &(*visible)[first])) static_cast<void>(-counted.ends[first]);
    }
  }
  return std::nullopt;
}

}  // namespace

const Algorithm& moved_ends(Problem problem) {
  static std::map<Problem, Algorithm> algorithms;
  const auto clip = [problem](const auto& input) { return negate_once_per_moved_end(problem, input); };
  return algorithms
      .try_emplace(
          problem,
          Algorithm{"moved", {"moved", problem, "", true, ""}, clip, std::make_shared<const Clipper<Symbolic>>(clip)})
      .first->second;
}

}  // namespace clipcount::analysis
