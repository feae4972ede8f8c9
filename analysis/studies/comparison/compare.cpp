#include "studies/comparison/compare.hpp"

#include "cases/grouping.hpp"
#include "output/columns.hpp"
#include "output/verdicts.hpp"
#include "studies/comparison/league.hpp"
#include "studies/comparison/relation.hpp"
#include "studies/recounts/case_counts.hpp"

namespace clipcount::analysis {
namespace {

class Comparison {
 public:
  Comparison(Prover& prover, const Algorithms& algorithms, const CountingRules& rules, const Scope& scope)
      : prover_(prover),
        rules_(rules),
        scope_(scope),
        problem_(common_problem(algorithms)),
        cells_(scope.cases(problem_)),
        output_(league_table(prover, algorithms, rules)) {
    output_.json.update({{"scope", scope.text()}, {"comparisons", Json::array()}, {"ranges", Json::array()}});
  }

  // False, with a note, if the algorithm faults somewhere in the scope.
  bool has_counts(const Algorithm& algorithm) {
    if (prover_.has_counts(algorithm, cells_)) return true;
    output_.tables.front().notes.push_back(algorithm.name + " has no count where it faults, so it is not compared." +
                                           (scope_.generic ? "" : " --generic leaves out degenerate inputs."));
    return false;
  }

  void add_pair(const Algorithm& first, const Algorithm& second) {
    const std::string title = first.name + " against " + second.name;
    Table summary{.title = title + ", " + scope_.text(),
                  .columns = {label_column("measure"), label_column("relation")}};
    for (const char* group : {"needs fewer", "needs more"}) {
      summary.columns.insert(summary.columns.end(), {{"region pairs", Column::Holds::number, group},
                                                     {"example", Column::Holds::label, group},
                                                     {"counts", Column::Holds::label, group}});
    }
    Table grid{.title = title + ", by region pair",
               .columns = {label_column("P1")},
               .notes = {"The nine marks are for P2 in " + joined(region_names(), " ") + ".",
                         "< never more and sometimes fewer, > the reverse, x both, . always the same, ? undecided."}};
    for (const std::string& p1 : region_names()) grid.rows.push_back({p1});

    Json measures = Json::array();
    for (const std::string& measure : measures_in(rules_)) {
      const Relation relation = relate(prover_, first, second, measure, rules_, scope_);
      Row& row = summary.rows.emplace_back(Row{measure, relation.name()});
      measures.push_back({{"measure", measure},
                          {"relation", relation.name()},
                          {"better", add_side(row, relation.never_better, true)}});
      measures.back()["worse"] = add_side(row, relation.never_worse, false);
      if (relation.name() == "undecided" && output_.exit_code == 0) {
        output_.exit_code = exit_code_of(Verdict::undecided);
      }
      if (relation.name() == "same" || !is_planar(problem_)) continue;
      const Strings marks = marks_for(relation);
      measures.back()["marks"] = marks;
      grid.columns.push_back(label_column(measure));
      for (std::size_t i = 0; i < marks.size(); ++i) grid.rows[i].emplace_back(marks[i]);
    }
    output_.json["comparisons"].push_back(
        {{"first", first.name}, {"second", second.name}, {"regions", region_names()}, {"measures", measures}});
    output_.tables.push_back(summary);
    if (grid.columns.size() > 1) output_.tables.push_back(grid);
  }

  void add_ranges(const Algorithm& algorithm) {
    if (!is_planar(problem_)) return;
    try {
      add_ranges(algorithm, prover_.tallies_by_case(algorithm, cells_));
    } catch (const GaveUp& reason) {
      output_.tables.front().notes.push_back(std::string("The ranges inside cases are undecided: ") + reason.what() +
                                             ".");
    }
  }

  Document finish() { return std::move(output_); }

 private:
  // `decision` is refuted where one side is ahead. Its claim has the first algorithm on the right if `swapped`.
  Json add_side(Row& row, const Decision& decision, bool swapped) const {
    const Strings pairs = region_pairs_in(problem_, decision.failing);
    if (!decision.counterexample) {
      row.resize(row.size() + 3);
      return {{"region_pairs", pairs}, {"example", Json()}};
    }
    const auto& [input, left, right, weights] = *decision.counterexample;
    const Rational &first = swapped ? right : left, &second = swapped ? left : right;
    append(row, {pairs.empty() ? "" : std::to_string(pairs.size()), input_text(problem_, input),
                 short_text(first) + " against " + short_text(second)});
    return {{"region_pairs", pairs},
            {"example",
             {{"segment", exact_texts(input.ends)},
              {"window", exact_texts(input.bounds)},
              {"first", json_number(first)},
              {"second", json_number(second)}}}};
  }

  // One string for each region of P1, with one mark for each region of P2.
  [[nodiscard]] Strings marks_for(const Relation& relation) const {
    const Strings fewer = region_pairs_in(problem_, relation.never_better.failing);
    const Strings more = region_pairs_in(problem_, relation.never_worse.failing);
    const Strings open = region_pairs_in(problem_, relation.never_better.open | relation.never_worse.open);
    Strings marks;
    for (const std::string& p1 : region_names()) {
      std::string& line = marks.emplace_back();
      for (const std::string& p2 : region_names()) {
        const auto among = [&](const Strings& pairs) { return std::ranges::binary_search(pairs, p1 + "-" + p2); };
        line += among(open) ? '?' : ".<>x"[(among(fewer) ? 1 : 0) + (among(more) ? 2 : 0)];
      }
    }
    return marks;
  }

  void add_ranges(const Algorithm& algorithm, const std::vector<std::vector<Tally>>& tallies) {
    const Convention& convention = *rules_.convention;
    const auto ranges_in = [&](const Case& item) {
      std::vector<std::pair<std::int64_t, std::int64_t>> ranges;
      for (const CountSpread& spread : spreads_of(item, tallies, convention)) {
        ranges.emplace_back(spread.low, spread.high);
      }
      return ranges;
    };
    Table table{.title = algorithm.name + ": counts that vary inside a case, from its paths",
                .columns = {number_column("cases"),
                            number_column("case", "for example"),
                            {"region pair", Column::Holds::label, "for example"}}};
    add_count_columns(table, convention);
    const CaseList branching = cases_where([&](const Case& item) { return tallies[item.id].size() > 1; });
    for (const auto& [ranges, cases] : grouped_by(branching, ranges_in)) {
      if (std::ranges::all_of(ranges, [](const auto& range) { return range.first == range.second; })) continue;
      Row& row = table.rows.emplace_back(Row{std::to_string(cases.size()), std::to_string(simplest_case(cases).id),
                                             simplest_case(cases).region_pair()});
      Json json{{"algorithm", algorithm.name}, {"cases", Json::array()}};
      for (const Case* item : cases) json["cases"].push_back(item->id);
      for (std::size_t i = 0; i < ranges.size(); ++i) {
        row.emplace_back(range_text(ranges[i].first, ranges[i].second));
        json["counts"][std::string(convention.columns[i].name)] = {{"low", ranges[i].first},
                                                                   {"high", ranges[i].second}};
      }
      output_.json["ranges"].push_back(json);
    }
    if (!table.rows.empty()) output_.tables.push_back(table);
  }

  Prover& prover_;
  const CountingRules& rules_;
  Scope scope_;
  Problem problem_;
  CaseSet cells_;
  Document output_;
};

}  // namespace

Document compare_algorithms(Prover& prover, const Algorithms& algorithms, const CountingRules& rules,
                            const Scope& scope) {
  for (const Algorithm* algorithm : algorithms) prover.explore(*algorithm);  // refuses an approximate one
  Comparison comparison(prover, algorithms, rules, scope);
  Algorithms counted = algorithms;
  std::erase_if(counted, [&](const Algorithm* algorithm) { return !comparison.has_counts(*algorithm); });
  for (const Algorithm* other : counted) {
    if (counted.front() == algorithms.front() && other != counted.front()) {
      comparison.add_pair(*counted.front(), *other);
    }
  }
  for (const Algorithm* algorithm : counted) comparison.add_ranges(*algorithm);
  return comparison.finish();
}

}  // namespace clipcount::analysis
