#include "studies/recounts/bui_skala_fit.hpp"

#include <clipcount/counted/cost_model.hpp>

#include "cases/grouping.hpp"
#include "catalogue/catalogue.hpp"
#include "output/columns.hpp"
#include "studies/recounts/witness_tallies.hpp"

namespace clipcount::analysis {
namespace {

class RowFitter {
 public:
  explicit RowFitter(const std::array<Rival, 2>& rivals)
      : rivals_(rivals),
        tallies_{witness_tallies(catalogued(rivals[0].algorithm)), witness_tallies(catalogued(rivals[1].algorithm))} {
    const Problem problem = catalogued(rivals[0].algorithm).problem();
    cases_ = cases_where([&](const Case& item) { return item.belongs_to(problem); });
  }

  [[nodiscard]] RowFit fit(const PublishedRow& printed) const {
    const std::array distances{distances_from(printed, 0), distances_from(printed, 1)};
    // A case that gives one algorithm's counts exactly is nearer than any that gives neither's.
    const auto by_nearness = grouped_by(cases_, [&](const Case& item) {
      const auto [less, more] = std::minmax(distances[0][item.id], distances[1][item.id]);
      return std::pair(less > 0, less + more);
    });
    const auto& [nearness, nearest] = *by_nearness.begin();

    RowFit fit{printed.at("case"),
               nearness.second,
               nearest,
               &simplest_case(nearest),
               {},
               {},
               parse_rational(printed.at("measured_ratio"))};
    for (const std::size_t half : {0U, 1U}) {
      std::ranges::copy_if(cases_, std::back_inserter(fit.halves[half]),
                           [&](const Case* item) { return distances[half][item->id] == 0; });
    }
    fit.figures = figures_for(*fit.shown, printed);
    return fit;
  }

 private:
  [[nodiscard]] std::vector<std::int64_t> distances_from(const PublishedRow& printed, std::size_t half) const {
    std::vector<std::int64_t> distances(all_cases().size());
    for (const Convention::Column& column : convention_.columns) {
      const auto count = published_number(printed, rivals_[half].label, column.name).value().convert_to<std::int64_t>();
      for (const Case* item : cases_) distances[item->id] += std::abs(column.count(tallies_[half][item->id]) - count);
    }
    return distances;
  }

  [[nodiscard]] RecountedRow figures_for(const Case& item, const PublishedRow& printed) const {
    constexpr unsigned places = 2;
    RecountedRow figures;
    Rationals times;
    for (const std::size_t half : {0U, 1U}) {
      const Tally& tally = tallies_[half][item.id];
      const std::string& label = rivals_[half].label;
      append_recounted(figures, rivals_[half], convention_, counts_in(convention_, tally), &printed);
      times.push_back(bui_skala_costs<Rational>().cost(tally));
      figures.push_back({label, "time", times.back(), published_number(printed, label, "time"), places});
    }
    figures.push_back({"", "ratio", times[0] / times[1], published_number(printed, "", "ratio"), places});
    return figures;
  }

  const Convention& convention_ = convention_named("bui-skala");
  std::array<Rival, 2> rivals_;
  std::array<std::vector<Tally>, 2> tallies_;
  CaseList cases_;
};

}  // namespace

std::array<Rival, 2> bui_skala_rivals(int table) {
  if (table == 1) return {{{"CS", "cohen-sutherland-repeat"}, {"LSSA", "lssa"}}};
  return {{{"LB", "liang-barsky-line"}, {"LSA", "lsa"}}};
}

std::vector<RowFit> fit_bui_skala_rows(int table) {
  const RowFitter fitter(bui_skala_rivals(table));
  const std::string file = "bui-skala-table" + std::to_string(table) + ".csv";
  std::vector<RowFit> fits;
  for (const PublishedRow& printed : published_rows(file)) fits.push_back(fitter.fit(printed));
  return fits;
}

}  // namespace clipcount::analysis
