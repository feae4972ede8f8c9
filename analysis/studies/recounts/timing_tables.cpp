#include "studies/recounts/timing_tables.hpp"

#include "base/attempt.hpp"
#include "catalogue/catalogue.hpp"
#include "studies/recounts/published.hpp"
#include "studies/timing/workload_timings.hpp"

namespace clipcount::analysis {
namespace {

using OurFigures = std::map<const Algorithm*, TimingTable::Row>;

// A square or a cube about the origin, which is the window's centre or the eye.
Rationals box_of_side(const ClipProblem& problem, int side) {
  const std::size_t axes = std::min<std::size_t>(problem.dimension(), 3);
  Rationals box(axes, Rational(-side, 2));
  box.resize(2 * axes, Rational(side, 2));
  return box;
}

Rationals bounds_in_the_papers(const ClipProblem& problem) {
  if (problem.dimension() == 2) return box_of_side(problem, FourSpaces::window_side);
  return problem.bound_count() > 0 ? Rationals{TimingTable::hither, TimingTable::yon} : Rationals{};
}

// Liang and Barsky's equation 4.6: w is the depth, and z runs from 0 at hither to w at yon.
template <class Num>
std::vector<Num> in_homogeneous_coordinates(const std::vector<Num>& points) {
  const Num stretch = Num(TimingTable::yon) / Num(TimingTable::yon - TimingTable::hither);
  std::vector<Num> placed;
  for (std::size_t x = 0; x < points.size(); x += 3) {
    const Num& depth = points[x + 2];
    placed.insert(placed.end(), {points[x], points[x + 1], stretch * (depth - TimingTable::hither), depth});
  }
  return placed;
}

std::vector<Expectation> counts_in_space(Prover& prover, const Algorithms& algorithms, int side,
                                         const Sampling& sampling) {
  const ClipProblem& problem = common_problem(algorithms);
  const Rationals box = box_of_side(problem, side), bounds = bounds_in_the_papers(problem);
  if (box.size() == problem.coordinate_count())
    return expect_in_space(prover, algorithms, box, bounds, sampling).expectations;
  return prover.jobs().results_for(algorithms, [&](const Algorithm* algorithm) {
    return sampled(*algorithm, box, bounds, sampling, in_homogeneous_coordinates<Rational>);
  });
}

std::vector<Timing> times_in_space(const Algorithms& algorithms, int side, const Sampling& sampling) {
  const ClipProblem& problem = common_problem(algorithms);
  TimedBatch batch = random_batch(problem, box_of_side(problem, side), bounds_in_the_papers(problem), sampling.seed);
  if (problem.dimension() > 3) batch.ends = in_homogeneous_coordinates(batch.ends);
  return Stopwatch(algorithms, sampling.repeats).time(batch);
}

// The algorithms solve one problem.
void add_our_figures(OurFigures& ours, Prover& prover, const Algorithms& algorithms,
                     const TimingTableSettings& settings) {
  constexpr double share = 1.0 / FourSpaces::sides.size();
  for (std::size_t space = 0; space < FourSpaces::sides.size(); ++space) {
    const int side = FourSpaces::sides[space];
    const std::vector<Expectation> counts = counts_in_space(prover, algorithms, side, settings.sampling);
    const auto times =
        settings.with_timings ? times_in_space(algorithms, side, settings.sampling) : std::vector<Timing>{};
    for (std::size_t i = 0; i < algorithms.size(); ++i) {
      auto& by_space = ours.try_emplace(algorithms[i], TimingTable::Row{algorithms[i]}).first->second.by_space;
      const Expectation::Mean cost = counts[i].mean_of(settings.costs.model);
      for (const auto& [figures, weight] : {std::pair(&by_space[space], 1.0), std::pair(&by_space.back(), share)}) {
        figures->counted.value += weight * cost.value;
        figures->counted_error += weight * cost.error;
        if (times.empty()) continue;
        figures->measured = {figures->measured.value_or(TimingTable::Amount{}).value + (weight * times[i].nanoseconds)};
      }
    }
  }
}

std::optional<TimingTable::Amount> printed_amount(const NamedRow& printed, std::size_t space) {
  const std::string heading = FourSpaces::headings()[space];
  const auto time = published_number(printed, "time", heading), gain = published_number(printed, "gain", heading);
  if (!time) return std::nullopt;
  return TimingTable::Amount{time->nearest_double(), gain ? std::optional(gain->nearest_double()) : std::nullopt};
}

// `printed` is null for an algorithm that the paper does not have.
void add_row(TimingTable& table, TimingTable::Row row, const NamedRow* printed) {
  const auto baseline = std::ranges::find_if(table.rows, [&](const TimingTable::Row& other) {
    return other.algorithm->problem() == row.algorithm->problem();
  });
  for (std::size_t space = 0; space < row.by_space.size(); ++space) {
    TimingTable::InSpace& own = row.by_space[space];
    if (printed != nullptr) own.printed = printed_amount(*printed, space);
    if (baseline == table.rows.end()) continue;
    const TimingTable::InSpace& theirs = baseline->by_space[space];
    own.counted.gain = gain_over(theirs.counted.value, own.counted.value);
    if (own.measured && theirs.measured) own.measured->gain = gain_over(theirs.measured->value, own.measured->value);
  }
  table.rows.push_back(row);
}

}  // namespace

std::vector<TimingTable> recount_timing_tables(Prover& prover, const Strings& names,
                                               const TimingTableSettings& settings) {
  std::vector<NamedRow> printed = published_rows("timing-tables.csv");
  std::erase_if(printed, [&](const NamedRow& row) { return std::ranges::count(names, row.at("table")) == 0; });
  std::map<Problem, Algorithms> by_problem;
  for (const NamedRow& row : printed) {
    const Algorithm& algorithm = catalogued(row.at("algorithm"));
    Algorithms& rivals = by_problem[algorithm.problem().key];
    if (std::ranges::count(rivals, &algorithm) == 0) rivals.push_back(&algorithm);
  }
  OurFigures ours;
  for (const auto& [problem, rivals] : by_problem) add_our_figures(ours, prover, rivals, settings);

  std::vector<TimingTable> tables;
  for (const NamedRow& row : printed) {
    if (tables.empty() || tables.back().name != row.at("table"))
      tables.push_back({row.at("table"), settings.costs.name, settings.sampling});
    add_row(tables.back(), ours.at(&catalogued(row.at("algorithm"))), &row);
  }
  for (const Algorithm* algorithm : settings.more) {
    const auto add_figures = [&] { add_our_figures(ours, prover, {algorithm}, settings); };
    for (TimingTable& table : tables) {
      const auto is_a_rival = [&](const TimingTable::Row& row) {
        return row.algorithm->problem() == algorithm->problem();
      };
      const auto is_itself = [&](const TimingTable::Row& row) { return row.algorithm->name == algorithm->name; };
      if (std::ranges::none_of(table.rows, is_a_rival) || std::ranges::any_of(table.rows, is_itself)) continue;
      if (!ours.contains(algorithm) && why_it_fails(add_figures)) break;
      add_row(table, ours.at(algorithm), nullptr);
    }
  }
  return tables;
}

}  // namespace clipcount::analysis
