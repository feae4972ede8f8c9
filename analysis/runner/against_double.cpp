#include "runner/against_double.hpp"

#include <cmath>

#include "base/gave_up.hpp"
#include "catalogue/run.hpp"
#include "problems/machine_input.hpp"
#include "runner/machine_process.hpp"

namespace clipcount::analysis {
namespace {

// The last digits may differ, where the header has a long double.
bool is_same(const Clipped<MachineNumber>& first, const Clipped<MachineNumber>& second) {
  if (!first || !second) return !first && !second;
  return std::ranges::equal(*first, *second, [](MachineNumber one, MachineNumber other) {
    const double a = one.nearest(), b = other.nearest();
    return a == b || (std::isnan(a) && std::isnan(b)) || std::abs(a - b) <= 1e-12 * std::min(std::abs(a), std::abs(b));
  });
}

struct RecordedResults {
  std::vector<MachineInput> inputs;
  std::vector<Clipped<MachineNumber>> results;
};

RecordedResults recorded_results(const Algorithm& algorithm, const std::vector<MachineInput>& inputs) {
  constexpr std::int64_t budget = 1000;
  RecordedResults recorded;
  const NumberType type = usual_type_of(&algorithm);
  for (MachineInput input : inputs) {
    for (MachineNumbers* numbers : {&input.ends, &input.bounds}) {
      for (MachineNumber& number : *numbers) number = nearest_in(type, number.nearest());
    }
    if (!all_finite(ends_of(input)) || !has_valid_bounds(input) || !has_valid_ends(*input.problem, input.ends))
      continue;
    try {
      const Run<MachineNumber> run = run_emulated(algorithm, input, {type}, budget);
      if (run.fault) continue;
      recorded.inputs.push_back(input);
      recorded.results.push_back(run.clipped);
    } catch (const GaveUp&) {
      continue;  // rounding has led it down a path that no real input takes, and it spun there
    }
  }
  return recorded;
}

DoubleCheck compared_with(const RecordedResults& recorded, const MachineClipper& compiled) {
  std::size_t done = 0;
  while (done < recorded.inputs.size()) {
    for (const MachineRun& run : compiled(std::span(recorded.inputs).subspan(done))) {
      DoubleCheck::Difference both{recorded.inputs[done], recorded.results[done], std::nullopt};
      ++done;
      if (run.end == RunEnd::visible) {
        const std::span<const MachineNumber> ends = ends_of(run, both.input);
        both.found.emplace(ends.begin(), ends.end());
      } else if (const std::optional<Failure> fault = fault_in(run)) {
        both.ending = fault->detail.empty() ? text_of(*fault) : fault->detail;
      }
      if (!both.ending.empty() || !is_same(both.recorded, both.found))
        return {DoubleCheck::Outcome::differs, done, both};
    }
  }
  return {DoubleCheck::Outcome::agrees, done};
}

// A difference whose cause a sanitizer can name is the one to show.
DoubleCheck compared_in_every_way(const Algorithm& algorithm, const UsersCode& code,
                                  const std::vector<MachineInput>& inputs) {
  const Arithmetic arithmetic{usual_type_of(&algorithm)};
  const MachineClipper usual = algorithm.on_machine(arithmetic);
  const RecordedResults recorded = recorded_results(algorithm, inputs);
  DoubleCheck check = compared_with(recorded, usual);
  if (check.difference) check.difference->hint = code.why_double_may_differ();

  const CrossChecks cross_checks = code.cross_checks();
  for (const auto& [worker, how] : cross_checks.runs) {
    DoubleCheck other = compared_with(recorded, in_own_process(algorithm.name, worker, arithmetic));
    if (!other.difference) continue;
    DoubleCheck::Difference& difference = *other.difference;
    difference.cross_check = how;
    difference.hint = cross_checks.why_one_may_differ;
    if (cross_checks.has_sanitizers) difference.misuse = misuse_found_by(worker, difference.input, arithmetic, code);
    if (difference.misuse || !check.difference) check = other;
    break;
  }
  check.cross_checks = cross_checks.in_words;
  check.caveats = cross_checks.caveats;
  return check;
}

}  // namespace

DoubleCheck check_against_double(const Algorithm& algorithm, const UsersCode& code,
                                 const std::vector<MachineInput>& inputs) {
  DoubleCheck check;
  try {
    check = compared_in_every_way(algorithm, code, inputs);
  } catch (const CompileError&) {
    check.outcome = DoubleCheck::Outcome::does_not_compile;
  }
  check.warnings = code.warnings();
  return check;
}

}  // namespace clipcount::analysis
