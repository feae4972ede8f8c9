#include "catalogue/machine_clipper.hpp"

#include <clipcount/counted/detail/emulated.hpp>

#include "base/process.hpp"
#include "catalogue/entries.hpp"

namespace clipcount::analysis {
namespace {

using RunOne = MachineRun (*)(const MachineInput& input, double tolerance);

template <class Entry, class Clip, class Num>
MachineRun run_one(const MachineInput& input, double tolerance) {
  if constexpr (Entry::about.approximate) {
    return detail::run_on_machine<Entry::about.problem, Num>(Clip(), input, tolerance);
  } else {
    return detail::run_on_machine<Entry::about.problem, Num>(Clip(), input);
  }
}

template <class Entry, class Clip>
RunOne run_one_in(Arithmetic arithmetic) {
  if (arithmetic.fused || is_integer(arithmetic.type)) return run_one<Entry, Clip, Counted<detail::Emulated>>;
  return arithmetic.type == NumberType::float64 ? run_one<Entry, Clip, double> : run_one<Entry, Clip, float>;
}

}  // namespace

MachineClipper catalogued_on_machine(std::string_view name, Arithmetic arithmetic, double tolerance) {
  RunOne run = nullptr;
  for_each_entry([&]<class Entry, class Clip>(Entry /*entry*/, Clip /*clip*/) {
    if constexpr (!takes_polygons(Entry::about.problem)) {
      if (Entry::about.name == name) run = run_one_in<Entry, Clip>(arithmetic);
    }
  });
  return [=](std::span<const MachineInput> inputs) {
    detail::emulation = {arithmetic};
    std::vector<MachineRun> runs;
    runs.reserve(inputs.size());
    for (const MachineInput& input : inputs) runs.push_back(run(input, tolerance));
    return runs;
  };
}

std::optional<Failure> fault_in(const MachineRun& run) {
  switch (run.end) {
    case RunEnd::miss: return std::nullopt;
    case RunEnd::visible:
      return all_finite(run.ends) ? std::nullopt : std::optional(Failure{Failure::Kind::result_not_finite});
    case RunEnd::overflow: return Failure{Failure::Kind::overflow};
    case RunEnd::division_by_zero: return Failure{Failure::Kind::division_by_zero};
    case RunEnd::cycle: return Failure{Failure::Kind::cycle};
    case RunEnd::over_budget: return Failure{Failure::Kind::over_budget};
    default: break;
  }
  const Ending ending{run.exit_status < 0 ? Ending::Kind::killed : Ending::Kind::exited, std::abs(run.exit_status)};
  return Failure{Failure::Kind::crash, ending.text()};
}

}  // namespace clipcount::analysis
