#include "studies/recounts/algorithm_table.hpp"

#include "base/bad_input.hpp"
#include "cases/grouping.hpp"
#include "cases/subregion.hpp"
#include "output/columns.hpp"
#include "studies/recounts/case_counts.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::array<std::string_view, 3> breakdown_names{"region-pair", "outcome", "case"};

class AlgorithmTable {
 public:
  AlgorithmTable(Breakdown by, const Convention& convention) : by_(by), convention_(convention) {
    const std::string name(breakdown_names[static_cast<std::size_t>(by)]);
    table_.title = fmt::format("Counts by {}, convention {}", name, convention.name);
    table_.columns = {label_column(name), label_column("algorithm"), number_column("cases")};
    const auto add_columns = [&](const std::string& group, Column::For audience) {
      for (const auto& column : convention.columns) {
        table_.columns.push_back({std::string(column.name), Column::Holds::number, group, audience});
      }
    };
    add_columns("count", Column::For::all);
    add_columns("over symmetry: mean (min..max)", Column::For::readers);
    for (const char* group : {"mean", "min", "max"}) add_columns(group, Column::For::csv);
    table_.columns.push_back(label_column("witness"));
    table_.columns.push_back(prose_column("subregion"));
    table_.notes = {"A cell whose counts vary has one row for each subregion. The only mean is over the 8 symmetries.",
                    "A count shown as a range varies inside a single case, and has no mean."};
  }

  void add(const TabulatedAlgorithm& tabulated, bool generic_only) {
    const Problem problem = tabulated.algorithm->problem();
    const CaseList cases =
        cases_where([&](const Case& item) { return item.belongs_to(problem) && (item.generic || !generic_only); });
    std::ranges::copy(tabulated.algorithm->caveats, std::back_inserter(table_.notes));
    outcomes_.resize(all_cases().size());
    for (const Case* item : cases) {
      outcomes_[item->id] = problem == Problem::segment ? item->outcome : outcome_of(problem, item->input());
    }
    const auto spreads = [&](const Case& item) { return spreads_of(item, tabulated.tallies, convention_); };
    for (const auto& [cell, whole] : grouped_by(cases, [this](const Case& item) { return cell_of(item); })) {
      for (const auto& [counts, part] : grouped_by(whole, spreads)) {
        cells_[cell].push_back({tabulated.algorithm->name, counts, part, subregion_of(part, whole)});
      }
    }
  }

  Document finish() {
    Json rows = Json::array();
    for (const auto& [cell, parts] : cells_) {
      for (const Part& part : parts) {
        table_.rows.push_back(row_of(cell.second, part));
        rows.push_back(json_of(cell.second, part));
      }
    }
    return {{table_}, {{"by", table_.columns.front().title}, {"convention", convention_.name}, {"rows", rows}}};
  }

 private:
  using CellKey = std::pair<std::size_t, std::string>;  // the order, then the name

  struct Part {
    std::string algorithm;
    std::vector<CountSpread> counts;
    CaseList cases;
    std::string subregion;
  };

  [[nodiscard]] CellKey cell_of(const Case& item) const {
    if (by_ == Breakdown::single_case) return {item.id, std::to_string(item.id)};
    return {0, by_ == Breakdown::outcome ? outcomes_[item.id] : item.region_pair()};
  }

  // A region pair is divided first by outcome, and an outcome by region pair; then by signs.
  [[nodiscard]] std::string subregion_of(const CaseList& part, const CaseList& whole) const {
    if (part.size() == whole.size()) return "";
    const auto place_of = [this](const Case& item) {
      return by_ == Breakdown::outcome ? item.region_pair() : outcomes_[item.id];
    };
    const auto places = grouped_by(whole, place_of);
    Strings pieces;
    for (const auto& [place, cases] : grouped_by(part, place_of)) {
      const std::string condition = describe_subregion(cases, places.at(place));
      pieces.push_back(condition.empty() ? place : fmt::format("{} with {}", place, condition));
    }
    return joined(pieces, "; ");
  }

  static Row row_of(const std::string& cell, const Part& part) {
    Strings own, compact, means, minima, maxima;
    for (const CountSpread& count : part.counts) {
      const std::optional<Rational> mean = count.mean();
      own.push_back(range_text(count.low, count.high));
      means.push_back(mean ? short_text(*mean) : "");
      minima.push_back(std::to_string(count.min));
      maxima.push_back(std::to_string(count.max));
      compact.push_back(count.min == count.max ? means.back()
                                               : means.back() + " (" + range_text(count.min, count.max) + ")");
    }
    Row row{cell, part.algorithm, std::to_string(part.cases.size())};
    for (const Strings& texts : {own, compact, means, minima, maxima}) append(row, texts);
    append(row, {list_text(simplest_case(part.cases).witness), part.subregion});
    return row;
  }

  [[nodiscard]] Json json_of(const std::string& cell, const Part& part) const {
    Json row{{"cell", cell},
             {"algorithm", part.algorithm},
             {"subregion", part.subregion},
             {"cases", Json::array()},
             {"witness", exact_texts(simplest_case(part.cases).witness)}};
    for (const Case* item : part.cases) row["cases"].push_back(item->id);
    for (std::size_t i = 0; i < part.counts.size(); ++i) {
      const CountSpread& count = part.counts[i];
      const std::optional<Rational> mean = count.mean();
      row["counts"][std::string(convention_.columns[i].name)] = {{"low", count.low},
                                                                 {"high", count.high},
                                                                 {"mean", mean ? json_number(*mean) : Json()},
                                                                 {"min", count.min},
                                                                 {"max", count.max}};
    }
    return row;
  }

  Breakdown by_;
  const Convention& convention_;
  Table table_;
  Strings outcomes_;  // by case id, for the algorithm being added
  std::map<CellKey, std::vector<Part>> cells_;
};

}  // namespace

Breakdown breakdown_named(std::string_view name) {
  const auto* const found = std::ranges::find(breakdown_names, name);
  if (found == breakdown_names.end()) {
    throw BadInput("unknown --by {}; choose region-pair, outcome, case or outcode-pair", in_quotes(name));
  }
  return static_cast<Breakdown>(found - breakdown_names.begin());
}

Document algorithm_table(const std::vector<TabulatedAlgorithm>& algorithms, Breakdown by, const Convention& convention,
                         bool generic_only) {
  AlgorithmTable table(by, convention);
  for (const TabulatedAlgorithm& tabulated : algorithms) table.add(tabulated, generic_only);
  return table.finish();
}

}  // namespace clipcount::analysis
