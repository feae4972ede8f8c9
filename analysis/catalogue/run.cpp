#include "catalogue/run.hpp"

#include <limits>

namespace clipcount::analysis {

Run<Rational> run_exactly(const Algorithm& algorithm, const Input<Rational>& input) {
  return run_counted(algorithm.exact, input, run_budget);
}

Run<Symbolic> run_symbolically(const Algorithm& algorithm, const Input<Symbolic>& input, std::int64_t budget) {
  return run_counted(*algorithm.symbolic, input, budget);
}

Run<double> run_emulated(const Clipper<detail::Emulated>& clipper, const MachineInput& input, Arithmetic arithmetic,
                         std::int64_t budget) {
  using detail::Emulated;
  // Only a Fault is given the tally so far. What it was is read from the emulation afterwards.
  detail::emulation = {.arithmetic = arithmetic, .stop = [](RunEnd /*fault*/) { throw Fault(FaultKind::over_budget); }};
  const std::span<const double> ends = ends_of(input), bounds = bounds_of(input);
  const Input<Emulated> numbers{std::vector<Emulated>(ends.begin(), ends.end()),
                                std::vector<Emulated>(bounds.begin(), bounds.end())};
  const auto [clipped, tally, fault, branches] = run_counted(clipper, numbers, budget);

  Run<double> run{std::nullopt, tally, detail::emulation.fault ? fault_in({.end = *detail::emulation.fault}) : fault};
  if (!clipped) return run;
  std::ranges::transform(*clipped, std::back_inserter(run.clipped.emplace()), &Emulated::value);
  return run;
}

Measured<Pieces<Rational>> run_on_polygons(const Algorithm& algorithm, const Polygon<Rational>& subject,
                                           const Polygon<Rational>& window) {
  using Num = Counted<Rational>;
  const auto counted = [](const Polygon<Rational>& polygon) {
    Polygon<Num> copy;
    for (const auto& [x, y] : polygon) copy.push_back({Num(x), Num(y)});
    return copy;
  };
  // Both algorithms end by construction, so they need no budget.
  const auto [pieces, tally] = measure([&] { return algorithm.on_polygons(counted(subject), counted(window)); },
                                       std::numeric_limits<std::int64_t>::max());
  Pieces<Rational> exact;
  for (const Polygon<Num>& piece : pieces) {
    exact.emplace_back();
    for (const auto& [x, y] : piece) exact.back().push_back({x.value(), y.value()});
    if (signed_area_of(exact.back()) == 0) exact.pop_back();
  }
  return {exact, tally};
}

Run<Rational> faultless_run(const Algorithm& algorithm, const Input<Rational>& input) {
  Run<Rational> run = run_exactly(algorithm, input);
  if (run.fault) throw NoCount(algorithm, {*run.fault, input});
  return run;
}

Tally exact_tally(const Algorithm& algorithm, const Input<Rational>& input) {
  return faultless_run(algorithm, input).tally;
}

}  // namespace clipcount::analysis
