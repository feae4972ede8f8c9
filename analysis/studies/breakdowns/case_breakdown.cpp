#include "studies/breakdowns/case_breakdown.hpp"

#include <algorithm>
#include <fmt/format.h>

#include "cases/grouping.hpp"
#include "cases/scope.hpp"
#include "cases/subregion.hpp"

namespace clipcount::analysis {
namespace {

class CaseGrouper {
 public:
  using Key = std::pair<std::size_t, std::string>;  // the order, then the name

  CaseGrouper(GroupBy by, const ClipProblem& problem, const CaseList& cases) : by_(by), outcomes_(all_cases().size()) {
    for (const Case* item : cases) outcomes_[item->id] = item->outcome_for(problem);
  }

  [[nodiscard]] Key group_of(const Case& item) const {
    if (by_ == GroupBy::single_case) return {item.id, std::to_string(item.id)};
    return {0, by_ == GroupBy::outcome ? outcomes_[item.id].code() : item.regions.code()};
  }

  [[nodiscard]] const Outcome& outcome_in(const Case& item) const { return outcomes_[item.id]; }

  // A region pair is divided first by outcome, and an outcome by region pair; then by signs.
  [[nodiscard]] std::string subregion_of(const CaseList& part, const CaseList& whole) const {
    if (part.size() == whole.size()) return "";
    const auto place_of = [this](const Case& item) {
      return by_ == GroupBy::outcome ? item.regions.code() : outcomes_[item.id].code();
    };
    const auto places = grouped_by(whole, place_of);
    Strings pieces;
    for (const auto& [place, cases] : grouped_by(part, place_of)) {
      const std::string condition = describe_subregion(cases, places.at(place));
      pieces.push_back(condition.empty() ? place : fmt::format("{} with {}", place, condition));
    }
    return joined(pieces, "; ");
  }

 private:
  GroupBy by_;
  std::vector<Outcome> outcomes_;  // by case id
};

}  // namespace

std::vector<CountSpread> spreads_of(const Case& item, const std::vector<std::vector<Tally>>& tallies,
                                    const Convention& convention) {
  std::vector<CountSpread> spreads;
  for (const CountRange& own : ranges_in(convention, tallies[item.id])) spreads.push_back({own, own, 0});
  for (const std::size_t image : item.images) {
    const std::vector<CountRange> ranges = ranges_in(convention, tallies[image]);
    for (std::size_t column = 0; column < ranges.size(); ++column) {
      const auto [low, high] = ranges[column];
      CountSpread& spread = spreads[column];
      spread.over_images = {std::min(spread.over_images.low, low), std::max(spread.over_images.high, high)};
      spread.total = spread.total && low == high ? std::optional(*spread.total + low) : std::nullopt;
    }
  }
  return spreads;
}

CaseBreakdown break_down_by_cases(Prover& prover, const Algorithms& algorithms, GroupBy by,
                                  const Convention& convention, bool generic_only) {
  std::multimap<CaseGrouper::Key, CaseBreakdown::Part> in_order;
  for (const Algorithm* algorithm : algorithms) {
    const CaseSet scope = Scope{generic_only}.cases(algorithm->problem());
    const TalliesByCase tallies = prover.tallies_by_case(*algorithm, scope);
    const CaseList cases = cases_where([&](const Case& item) { return scope[item.id]; });
    const CaseGrouper grouper(by, algorithm->problem(), cases);
    const auto spreads = [&](const Case& item) { return spreads_of(item, tallies, convention); };
    for (const auto& [key, whole] : grouped_by(cases, [&](const Case& item) { return grouper.group_of(item); })) {
      for (const auto& [counts, part] : grouped_by(whole, spreads)) {
        in_order.insert({key,
                         {key.second, algorithm, counts, part, grouper.subregion_of(part, whole),
                          grouper.outcome_in(*part.front())}});
      }
    }
  }
  CaseBreakdown breakdown{by, &convention, algorithms};
  for (auto& [key, part] : in_order) breakdown.parts.push_back(std::move(part));
  return breakdown;
}

}  // namespace clipcount::analysis
