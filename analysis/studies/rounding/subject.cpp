#include "studies/rounding/subject.hpp"

#include "base/bad_input.hpp"
#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

using End = std::pair<double, double>;

std::array<End, 2> both_ends(const std::array<double, 8>& ends) { return {{{ends[0], ends[1]}, {ends[2], ends[3]}}}; }

bool is_in_window(const End& end, const MachineInput& input) {
  const auto& [xmin, ymin, xmax, ymax] = input.bounds;
  return end.first >= xmin && end.first <= xmax && end.second >= ymin && end.second <= ymax;
}

bool has_end_outside(const MachineInput& input, const MachineRun& run) {
  const auto [first, second] = both_ends(run.ends);
  return run.end == RunEnd::visible && !(is_in_window(first, input) && is_in_window(second, input));
}

bool has_end(const MachineRun& run, const End& end) {
  const auto [first, second] = both_ends(run.ends);
  return run.end == RunEnd::visible && (first == end || second == end);
}

// The ends may come in either order.
bool is_same_result(const MachineRun& one, const MachineRun& other) {
  return one.end == other.end && std::ranges::is_permutation(both_ends(one.ends), both_ends(other.ends));
}

MachineClipper in_the_plane(const Algorithm& algorithm, Arithmetic arithmetic) {
  if (is_planar(algorithm.problem())) return on_machine(algorithm, arithmetic);
  throw BadInput(
      "only clippers of segments or lines in the plane are run on machine numbers, and {} solves the {} problem",
      algorithm.name, traits_of(algorithm.problem()).name);
}

}  // namespace

Subject::Subject(const Algorithm& algorithm, Arithmetic arithmetic, double allowed_error, Contract contract)
    : algorithm_(algorithm),
      arithmetic_(arithmetic),
      allowed_error_(allowed_error),
      contract_(std::move(contract)),
      error_(algorithm.problem(), arithmetic.type, machine_tolerance(algorithm.tolerance, arithmetic.type)),
      clipper_(in_the_plane(algorithm, arithmetic)) {}

bool Subject::takes(const MachineInput& input) const {
  const auto& [xmin, ymin, xmax, ymax] = input.bounds;
  const auto [p1, p2] = both_ends(input.ends);
  const Problem problem = algorithm_.problem();
  if (!all_finite(input.bounds) || xmin >= xmax || ymin >= ymax || (problem == Problem::line && p1 == p2)) return false;
  if (!contract_.given && !contract_.generic) return true;

  if (!all_finite(input.ends) && (contract_.generic || contract_.given->mention_an_end())) return false;
  const Input<Rational> exact = exact_input(problem, all_finite(input.ends) ? input : MachineInput{{}, input.bounds});
  return (!contract_.given || contract_.given->hold_for(problem, exact)) &&
         (!contract_.generic || case_containing(exact).generic);
}

std::vector<MachineRun> Subject::run(std::span<const MachineInput> inputs, std::int64_t& work_left) const {
  std::vector<MachineRun> runs;
  while (runs.size() < inputs.size() && (runs.empty() || work_left > 0)) {
    const std::vector<MachineRun> more = clipper_(inputs.subspan(runs.size()));
    for (const MachineRun& run : more) work_left -= run.work;
    runs.insert(runs.end(), more.begin(), more.end());
  }
  return runs;
}

std::optional<Failure> Subject::failure_in(const MachineInput& input, const MachineRun& run) const {
  if (std::optional<Failure> fault = fault_in(run)) return fault;
  const bool is_right =
      all_finite(input.ends) ? error_.is_at_most(allowed_error_, input, run) : !has_end_outside(input, run);
  return is_right ? std::nullopt : std::optional(Failure{Failure::Kind::wrong_result});
}

bool Subject::has(Quirk quirk, const BothWays& runs) const {
  const auto& [input, run, swapped] = runs;
  if (quirk == Quirk::end_outside_window) return has_end_outside(input, run);
  if (quirk == Quirk::depends_on_direction) return !is_same_result(run, swapped);
  const auto changed = [&](const End& end) { return is_in_window(end, runs.input) && !has_end(runs.run, end); };
  return algorithm_.problem() == Problem::segment && std::ranges::any_of(both_ends(input.ends), changed);
}

JudgedRun Subject::judged(const MachineInput& input, const MachineRun& run) const {
  JudgedRun judged{input, run, failure_in(input, run)};
  if (!all_finite(input.ends)) return judged;
  judged.exact = exact_clip(algorithm_.problem(), exact_input(algorithm_.problem(), input));
  if (!fault_in(run)) judged.error = error_.of(input, run);
  return judged;
}

}  // namespace clipcount::analysis
