#include "studies/recounts/nln_recount.hpp"

#include <algorithm>

#include "base/conventions.hpp"
#include "cases/grouping.hpp"
#include "cases/subregion.hpp"
#include "catalogue/catalogue.hpp"
#include "studies/recounts/witness_tallies.hpp"

namespace clipcount::analysis {
namespace {

bool is_listed(const std::string& value, const std::string& alternatives) {
  return std::ranges::count(split(alternatives, " or "), value) > 0;
}

bool p2_fits(const Case& item, const std::string& description) {
  const int central = (item.p2[0] == 'C' ? 1 : 0) + (item.p2[1] == 'M' ? 1 : 0);
  if (description == "any corner region") return central == 0;
  if (description == "any edge region") return central == 1;
  return is_listed(item.p2, description);
}

// Moves further out across every boundary that both ends are beyond.
bool heads_away(const Case& item) {
  for (const std::size_t axis : {0U, 1U}) {
    const char side = item.p1[axis];
    if (side != item.p2[axis] || side == 'C' || side == 'M') continue;
    if ((item.signs[direction_signs + axis] < 0) != (side == 'L' || side == 'B')) return false;
  }
  return true;
}

bool outcome_fits(const Case& item, const std::string& description) {
  if (description == "one boundary") return item.outcome.size() == 1;
  if (description == "any two boundaries") return item.outcome.size() == 2;
  if (description == "miss (heading away from the window)") return item.outcome == "miss" && heads_away(item);
  return is_listed(item.outcome, description);
}

class NlnRecount {
 public:
  NlnRecount() {
    for (const Rival& rival : rivals_) tallies_.push_back(witness_tallies(catalogued(rival.algorithm)));
  }

  // One cell for each different count among `cases`. `whole` is what a subregion is told apart from.
  void add_cells(std::vector<NlnCell>& cells, const NlnCell& named, const CaseList& whole,
                 const NamedRow* printed) const {
    for (const auto& [means, part] : grouped_by(named.cases, [this](const Case& item) { return means_for(item); })) {
      NlnCell& cell = cells.emplace_back(NlnCell{named.p2, named.outcome, describe_subregion(part, whole), part, {}});
      for (std::size_t i = 0; i < rivals_.size(); ++i) {
        append_recounted(cell.counts, rivals_[i], convention_, means[i], printed);
      }
    }
  }

 private:
  [[nodiscard]] std::vector<Rationals> means_for(const Case& item) const {
    std::vector<Rationals> means;
    for (const std::vector<Tally>& tallies : tallies_) {
      Tally sum;
      for (const std::size_t image : item.images) sum += tallies[image];
      means.push_back(counts_in(convention_, sum, symmetry_count));
    }
    return means;
  }

  const Convention& convention_ = convention_named("nln");
  std::vector<Rival> rivals_{{"CS", "cohen-sutherland"}, {"LB", "liang-barsky"}, {"NLN", "nln"}};
  std::vector<std::vector<Tally>> tallies_;
};

std::vector<NlnCell> cells_of(int figure, const std::string& p1) {
  const NlnRecount recount;
  const CaseList plane = cases_where([&](const Case& item) { return item.generic && item.p1 == p1; });
  CaseList unclaimed = plane;
  std::vector<NlnCell> cells;

  for (const NamedRow& printed : published_rows("nln-figures.csv")) {
    if (printed.at("figure") != std::to_string(figure)) continue;
    NlnCell named{printed.at("p2"), printed.at("outcome"), "", {}, {}};
    const auto is_named = [&](const Case* item) {
      return p2_fits(*item, named.p2) && outcome_fits(*item, named.outcome);
    };
    std::ranges::copy_if(plane, std::back_inserter(named.cases), is_named);
    std::erase_if(unclaimed, is_named);
    recount.add_cells(cells, named, named.cases, &printed);
  }

  const auto place_of = [](const Case& item) { return std::pair(item.p2, item.outcome); };
  const auto places = grouped_by(plane, place_of);
  for (const auto& [place, cases] : grouped_by(unclaimed, place_of)) {
    recount.add_cells(cells, {place.first, place.second, "", cases, {}}, places.at(place), nullptr);
  }
  return cells;
}

// Any point of the region would do for P1; these keep every subregion within the box wide enough to see.
std::pair<NlnFigure, Rationals> empty_figure_and_box(int number) {
  if (number == 6) return {{.number = 6, .p1_region = "CM", .p1 = {Rational(-1, 4), Rational(1, 2)}}, {-4, -3, 4, 3}};
  if (number == 7) return {{.number = 7, .p1_region = "LM", .p1 = {Rational(-5, 2), 0}}, {-5, -5, 6, 5}};
  return {{.number = 8, .p1_region = "LT", .p1 = {-3, Rational(11, 5)}}, {-5, -6, 6, 4}};
}

}  // namespace

NlnFigure recount_nln_figure(int number) {
  auto [figure, box] = empty_figure_and_box(number);
  figure.cells = cells_of(number, figure.p1_region);
  figure.faces = faces_for(figure.p1, box);
  return figure;
}

}  // namespace clipcount::analysis
