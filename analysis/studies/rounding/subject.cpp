#include "studies/rounding/subject.hpp"

#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

// Filled up with zeros.
using End = std::array<double, 4>;

std::array<End, 2> both_ends(std::span<const double> ends) {
  std::array<End, 2> both{};
  std::ranges::copy(ends.first(ends.size() / 2), both[0].begin());
  std::ranges::copy(ends.last(ends.size() / 2), both[1].begin());
  return both;
}

// The sign of one sum or difference is never rounded wrongly.
bool is_in_window(const End& end, const MachineInput& input) {
  bool is_inside = true;
  for_each_clearance(input.problem, end.data(), input.bounds.data(),
                     [&](double clearance) { is_inside = is_inside && clearance >= 0; });
  return is_inside;
}

bool has_end_outside(const MachineInput& input, const MachineRun& run) {
  const auto [first, second] = both_ends(ends_of(run, input));
  return run.end == RunEnd::visible && !(is_in_window(first, input) && is_in_window(second, input));
}

bool has_changed_end(const MachineInput& input, const MachineRun& run) {
  const std::array<End, 2> returned = both_ends(ends_of(run, input));
  return std::ranges::any_of(both_ends(ends_of(input)), [&](const End& end) {
    return is_in_window(end, input) && (run.end == RunEnd::miss || (end != returned[0] && end != returned[1]));
  });
}

// The ends may come in either order.
bool has_one_result(const BothWays& runs) {
  const auto& [input, run, swapped] = runs;
  return run.end == swapped.end &&
         std::ranges::is_permutation(both_ends(ends_of(run, input)), both_ends(ends_of(swapped, input)));
}

}  // namespace

Subject::Subject(const Algorithm& algorithm, Arithmetic arithmetic, double allowed_error, Contract contract)
    : algorithm_(algorithm),
      arithmetic_(arithmetic),
      allowed_error_(allowed_error),
      contract_(std::move(contract)),
      error_(arithmetic.type, machine_tolerance(algorithm.tolerance, arithmetic.type)),
      clipper_(on_machine(algorithm, arithmetic)) {}

bool Subject::takes(const MachineInput& input) const {
  const auto [p1, p2] = both_ends(ends_of(input));
  const Problem problem = input.problem;
  if (!has_valid_bounds(input) || (problem == Problem::line && p1 == p2)) return false;
  if (!contract_.given && !contract_.generic) return true;

  if (!all_finite(input.ends) && (contract_.generic || contract_.given->mention_an_end())) return false;
  const Input<Rational> exact = exact_input(all_finite(input.ends) ? input : MachineInput{{}, input.bounds, problem});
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
  if (quirk == Quirk::end_outside_window) return has_end_outside(runs.input, runs.run);
  if (quirk == Quirk::depends_on_direction) return !has_one_result(runs);
  return runs.input.problem != Problem::line && has_changed_end(runs.input, runs.run);
}

JudgedRun Subject::judged(const MachineInput& input, const MachineRun& run) const {
  JudgedRun judged{input, run, failure_in(input, run)};
  if (!all_finite(input.ends)) return judged;
  judged.exact = exact_clip(algorithm_.problem(), exact_input(input));
  if (!fault_in(run)) judged.error = error_.of(input, run);
  return judged;
}

}  // namespace clipcount::analysis
