#include "studies/rounding/stress.hpp"

#include "base/progress.hpp"
#include "catalogue/cycle.hpp"
#include "studies/rounding/input_source.hpp"
#include "studies/rounding/shrink.hpp"
#include "studies/rounding/sightings.hpp"

namespace clipcount::analysis {
namespace {

// The branches and calls that a header may run for each input, on average. A clipper needs under a quarter of this.
constexpr std::int64_t work_for_an_input = 4000;

// The least size of coordinates at which an integer overflowed or was divided by zero, or else one more than `range`.
double least_unsafe_range(const Sightings& found, double range) {
  double least = range + 1;
  for (const Failure::Kind kind : {Failure::Kind::overflow, Failure::Kind::division_by_zero}) {
    if (found.faults.contains(kind)) least = std::min(least, found.faults.at(kind).least_range);
  }
  return least;
}

class Stresser {
 public:
  Stresser(Prover& prover, const Algorithm& algorithm, const StressSettings& settings, bool with_paths = true)
      : settings_(settings),
        subject_(algorithm, settings.arithmetic, settings.allowed_error, prover.contract()),
        source_(algorithm.problem(), subject_.type(),
                with_paths && algorithm.symbolic ? prover.path_witnesses(algorithm) : std::vector<Input<Rational>>{},
                settings.seed),
        ordinary_(subject_, work_for(settings.inputs)),
        result_{&algorithm, settings, prover.contract()} {}

  Stress in_full() {
    add_ordinary(settings_.inputs, settings_.range);
    if (is_integer(subject_.type())) {
      result_.safe_range = safe_range();
    } else {
      Search extreme(subject_, work_for(settings_.inputs / 20));
      extreme.add(settings_.inputs / 20, [&] { return next_where(true, [&] { return source_.next_extreme(); }); });
      result_.extreme = part_from(extreme.sightings(), true);
    }
    for (const auto& [quirk, sighting] : ordinary_.sightings().quirks) result_.quirks.push_back(shown(quirk, sighting));
    return finished(ordinary_.sightings());
  }

  Stress until_refuted() {
    add_ordinary(settings_.inputs, settings_.range, [&] { return ordinary_.sightings().failing > 0; });
    Sightings found = ordinary_.sightings();
    if (!found.faults.empty()) found.faults.erase(std::next(found.faults.begin()), found.faults.end());
    return finished(found);
  }

 private:
  static std::int64_t work_for(std::size_t inputs) { return work_for_an_input * static_cast<std::int64_t>(inputs); }

  template <class Draw>
  MachineInput next_where(bool extreme, Draw draw) {
    for (;;) {
      if (const MachineInput input = draw(); is_extreme(input, subject_.type()) == extreme) return input;
    }
  }

  void add_ordinary(std::size_t count, double range, const std::function<bool()>& is_enough = {}) {
    ordinary_.add(count, [&] { return next_where(false, [&] { return source_.next(range); }); }, is_enough);
  }

  // Bisects with few inputs, and then holds the range that is left to as many as the whole search had.
  std::optional<double> safe_range() {
    const auto unsafe = [&] { return least_unsafe_range(ordinary_.sightings(), settings_.range); };
    const auto survives = [&](double range, std::size_t count) {
      add_ordinary(count, range, [&] { return unsafe() <= range; });
      return unsafe() > range;
    };
    if (unsafe() > settings_.range) return settings_.range;
    for (double safe = 0; unsafe() > 1 && !ordinary_.sightings().ran_out_of_work;) {
      if (safe >= unsafe()) safe = std::floor(unsafe() / 2);
      const double middle = std::ceil((safe + unsafe() - 1) / 2);
      const bool is_last = middle == unsafe() - 1;
      if (!survives(middle, is_last ? settings_.inputs : settings_.inputs / 50)) continue;
      if (is_last && !ordinary_.sightings().ran_out_of_work) return middle;
      safe = middle;
    }
    return std::nullopt;
  }

  Stress finished(const Sightings& found) {
    if (found.inputs == 0) throw GaveUp({"none of the inputs drawn meets the conditions"});
    result_.ordinary = part_from(found, false);
    result_.stopped_early = found.ran_out_of_work;
    return result_;
  }

  Stress::Part part_from(const Sightings& found, bool is_extreme) {
    Stress::Part part{found.inputs, found.failing, found.largest_error};
    for (const auto& [kind, sighting] : found.faults) {
      const JudgedRun example =
          shrunk_example(sighting, [&, kind = kind, gross = sighting.is_gross](const BothWays& runs) {
            const std::optional<Failure> failure = subject_.failure_in(runs.input, runs.run);
            return failure && failure->kind == kind &&
                   (!gross || (all_finite(runs.input.ends) && subject_.error().is_gross(runs.input, runs.run)));
          });
      if (!example.failure)
        throw GaveUp({subject_.algorithm().name + " failed on an input once, but not when run again"});
      part.faults.push_back({sighting.inputs, example, sighting.is_gross, is_extreme});
      if (kind == Failure::Kind::cycle) part.faults.back().cycle = arithmetic_in_cycle(example.input);
    }
    return part;
  }

  MachineQuirk shown(Quirk quirk, const Sighting& sighting) {
    return {quirk, sighting.inputs, shrunk_example(sighting, [&](BothWays runs) {
              runs.swapped = subject_.run(swapped_ends(runs.input));
              return !subject_.failure_in(runs.input, runs.run) &&
                     !subject_.failure_in(swapped_ends(runs.input), runs.swapped) && subject_.has(quirk, runs);
            })};
  }

  // `shows` is given the run of the input as it stands.
  JudgedRun shrunk_example(const Sighting& sighting, const std::function<bool(const BothWays&)>& shows) {
    const NumberType type = subject_.type();
    std::int64_t work_left = work_for(settings_.inputs) / 4;
    const MachineInput input = shrunk(sighting.example, type, [&](const MachineInput& candidate) {
      if (work_left <= 0 || !subject_.takes(candidate)) return false;
      if (is_extreme(candidate, type) != is_extreme(sighting.example, type)) return false;
      if (is_integer(type) && largest_coordinate(candidate) > settings_.range) return false;
      return shows({candidate, subject_.run({&candidate, 1}, work_left).front(), {}});
    });
    return subject_.judged(input, subject_.run(input));
  }

  [[nodiscard]] std::vector<Step> arithmetic_in_cycle(const MachineInput& input) const {
    constexpr std::int64_t budget = 500;
    const Algorithm& algorithm = subject_.algorithm();
    const Trace<detail::Emulated> trace;
    try {
      run_emulated(algorithm.emulated, input, subject_.arithmetic(), budget);
    } catch (const GaveUp&) {
      return {};  // it spins without any operation on numbers
    }
    const std::optional<Repetition> repetition = repetition_in(trace.steps());
    if (!repetition) return {};
    const std::span cycle = std::span(trace.steps()).subspan(repetition->start, repetition->period);
    std::vector<Step> steps(cycle.begin(), cycle.end());
    std::ranges::rotate(steps, std::ranges::find(steps, Kind::compare, &Step::kind));  // not in the middle of a formula
    std::erase_if(steps, [](const Step& step) { return step.kind < Kind::add || step.kind > Kind::div; });
    return steps;
  }

  StressSettings settings_;
  Subject subject_;
  InputSource source_;
  Search ordinary_;
  Stress result_;
};

}  // namespace

std::vector<MachineFault> Stress::faults() const {
  std::vector<MachineFault> all = ordinary.faults;
  if (settings.extreme_counts) all.insert(all.end(), extreme.faults.begin(), extreme.faults.end());
  return all;
}

Stress stress(Prover& prover, const Algorithm& algorithm, const StressSettings& settings) {
  return Stresser(prover, algorithm, settings).in_full();
}

std::vector<Stress> stress_each(Prover& prover, const Algorithms& algorithms, const StressSettings& settings) {
  Progress progress("stressing", "algorithm");
  return prover.jobs().results_for(algorithms, [&](const Algorithm* algorithm) {
    Stress result = stress(prover, *algorithm, settings);
    progress.advance();
    return result;
  });
}

Stress short_stress(Prover& prover, const Algorithm& algorithm) {
  StressSettings settings = default_stress_settings(NumberType::float64);
  settings.inputs = 32'000;  // enough for every case's witness
  // A volume has thousands of paths, which would take longer than the run.
  return Stresser(prover, algorithm, settings, is_planar(algorithm.problem())).until_refuted();
}

}  // namespace clipcount::analysis
