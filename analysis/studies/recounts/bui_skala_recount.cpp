#include "studies/recounts/bui_skala_recount.hpp"

#include <clipcount/counted/cost_model.hpp>
#include <fmt/format.h>
#include <set>

#include "base/conventions.hpp"
#include "cases/grouping.hpp"
#include "catalogue/catalogue.hpp"
#include "problems/exact_clip.hpp"
#include "studies/recounts/witness_tallies.hpp"

namespace clipcount::analysis {
namespace {

Placement geometry_of(const Case& item, const ClipProblem& problem) {
  if (!problem.subject.is_endless()) return {item.regions, "", item.outcome};
  constexpr std::array<std::array<std::string_view, 3>, 3> headings{
      {{"down-left", "left", "up-left"}, {"down", "", "up"}, {"down-right", "right", "up-right"}}};
  const auto third = [&](std::size_t axis) { return static_cast<std::size_t>(item.signs[direction_signs + axis] + 1); };
  return {std::nullopt, headings[third(0)][third(1)], outcome_of(problem, item.input())};
}

// The different geometries among the cases; only the generic ones, if there are any.
Placements geometries_of(const CaseList& cases, const ClipProblem& problem) {
  const bool any_generic = std::ranges::any_of(cases, &Case::generic);
  std::set<Placement> found;
  for (const Case* item : cases) {
    if (item->generic || !any_generic) found.insert(geometry_of(*item, problem));
  }
  return {found.begin(), found.end()};
}

class RowFitter {
 public:
  RowFitter(const Rivals& rivals, const ClipProblem& problem)
      : rivals_(rivals),
        problem_(problem),
        tallies_{witness_tallies(*rivals[0].algorithm), witness_tallies(*rivals[1].algorithm)} {
    cases_ = cases_where([&](const Case& item) { return item.belongs_to(problem); });
  }

  [[nodiscard]] RowFit fit(const NamedRow& printed) const {
    const std::array distances{distances_from(printed, 0), distances_from(printed, 1)};
    // A case that gives one algorithm's counts exactly is nearer than any that gives neither's.
    const auto by_nearness = grouped_by(cases_, [&](const Case& item) {
      const auto [less, more] = std::minmax(distances[0][item.id], distances[1][item.id]);
      return std::pair(less > 0, less + more);
    });
    const auto& [nearness, nearest] = *by_nearness.begin();

    const Case& shown = simplest_case(nearest);
    RowFit fit{.name = printed.at("case"),
               .distance = nearness.second,
               .nearest = nearest,
               .geometries = geometries_of(nearest, problem_),
               .shown = &shown,
               .geometry = geometry_of(shown, problem_),
               .cases = cases_like(shown, nearest),
               .visible = exact_clip(problem_, shown.input()),
               .figures = figures_for(shown, printed),
               .published_speedup = parse_rational(printed.at("measured_ratio"))};
    for (const std::size_t half : {0U, 1U}) {
      CaseList fitting = cases_;
      std::erase_if(fitting, [&](const Case* item) { return distances[half][item->id] > 0; });
      fit.geometries_of_halves[half] = geometries_of(fitting, problem_);
    }
    return fit;
  }

 private:
  [[nodiscard]] std::vector<std::int64_t> distances_from(const NamedRow& printed, std::size_t half) const {
    std::vector<std::int64_t> distances(all_cases().size());
    for (const Convention::Column& column : convention_.columns) {
      const auto count = published_number(printed, rivals_[half].key, column.name).value().numerator().get_si();
      for (const Case* item : cases_) distances[item->id] += std::abs(column.count(tallies_[half][item->id]) - count);
    }
    return distances;
  }

  [[nodiscard]] CaseList cases_like(const Case& shown, CaseList cases) const {
    const auto likeness = [&](const Case& item) {
      return std::tuple(item.generic, geometry_of(item, problem_), convention_.counts(tallies_[0][item.id]),
                        convention_.counts(tallies_[1][item.id]));
    };
    std::erase_if(cases, [&](const Case* item) { return likeness(*item) != likeness(shown); });
    return cases;
  }

  [[nodiscard]] RecountedRow figures_for(const Case& item, const NamedRow& printed) const {
    RecountedRow figures;
    Rationals times;
    for (const std::size_t half : {0U, 1U}) {
      const Tally& tally = tallies_[half][item.id];
      const std::string& key = rivals_[half].key;
      append_recounted(figures, rivals_[half], convention_, counts_in(convention_, tally), &printed);
      times.push_back(bui_skala_costs<Rational>().cost(tally));
      figures.push_back(
          {key, "time", Span(times.back()), published_number(printed, key, "time"), Recounted::Sort::cost});
    }
    figures.push_back(
        {"", "ratio", Span(times[0] / times[1]), published_number(printed, "", "ratio"), Recounted::Sort::ratio});
    return figures;
  }

  const Convention& convention_ = convention_named("bui-skala");
  Rivals rivals_;
  const ClipProblem& problem_;
  std::array<std::vector<Tally>, 2> tallies_;
  CaseList cases_;
};

}  // namespace

std::string Placement::code() const {
  return fmt::format("{} ({})", regions ? regions->p1.code() + " to " + regions->p2.code() : std::string(heading),
                     outcome.code());
}

RecountTerms bui_skala_terms(int table) {
  const Rivals for_segments{{"CS", &catalogued("cohen-sutherland-repeat"), "Cohen-Sutherland"},
                            {"LSSA", &catalogued("lssa")}};
  const Rivals for_lines{{"LB", &catalogued("liang-barsky-line")}, {"LSA", &catalogued("lsa")}};
  return {table == 1 ? for_segments : for_lines, &convention_named("bui-skala"), cost_model_from("bui-skala")};
}

BuiSkalaTable recount_bui_skala_table(int number) {
  const RecountTerms terms = bui_skala_terms(number);
  BuiSkalaTable table{number, terms.rivals, terms};
  const RowFitter fitter(table.rivals, table.problem());
  for (const NamedRow& printed : published_rows(fmt::format("bui-skala-table{}.csv", number))) {
    table.rows.push_back(fitter.fit(printed));
  }
  return table;
}

}  // namespace clipcount::analysis
