#include "studies/recounts/outcode_table.hpp"

#include "base/progress.hpp"
#include "output/columns.hpp"
#include "output/verdicts.hpp"
#include "proofs/claims/claim.hpp"

namespace clipcount::analysis {
namespace {

// The boundaries that each end is beyond, such as "LT-0".
std::string outcode_pair(Problem problem, const Input<Symbolic>& input) {
  Strings codes;
  for (const std::size_t first : {std::size_t{0}, input.dimension()}) {
    const std::vector<Symbolic> inside_by = clearances(problem, &input.ends[first], input.bounds);
    std::string& code = codes.emplace_back();
    for (std::size_t i = 0; i < inside_by.size(); ++i) {
      if (inside_by[i] < Symbolic()) code += boundary_letters[i];
    }
    if (code.empty()) code = "0";
  }
  return joined(codes, "-");
}

std::map<std::string, std::set<Tally>> tallies_by_outcodes(Prover& prover, const Algorithm& algorithm,
                                                           Unfinished& unfinished) {
  PathWalker& explorer = prover.walker_for(algorithm.problem());
  unfinished.add(prover.gaps_in_counts(algorithm, explorer.domain().everything().cases).unfinished);
  Progress progress("sorting " + algorithm.name);
  std::size_t done = 0;
  std::map<std::string, std::set<Tally>> tallies;
  for (const ExecutionPath& path : prover.explore(algorithm).paths) {
    if (!path.run.fault.empty()) continue;
    std::size_t paths_allowed = explorer.limits().paths;
    const auto record = [&] {
      tallies[outcode_pair(algorithm.problem(), explorer.domain().input())].insert(path.run.tally);
    };
    unfinished.add(explorer.explore(path.condition, paths_allowed, record).unfinished);
    progress.update(++done, "path");
  }
  return tallies;
}

}  // namespace

Document outcode_table(Prover& prover, const Algorithms& algorithms, const Convention& convention) {
  Table table{
      .title = fmt::format("Counts by outcode-pair, convention {}", convention.name),
      .columns = {label_column("outcode-pair"), label_column("algorithm")},
      .notes = {
          "An outcode lists the boundaries that an end is beyond: Left, Right, Bottom, Top, Hither, Yon; 0 for none.",
          "A range gives the least and the greatest count among that pair's segments."}};
  add_count_columns(table, convention);
  Unfinished unfinished;
  std::multimap<std::string, std::pair<Row, Json>> rows;
  for (const Algorithm* algorithm : algorithms) {
    for (const auto& [pair, tallies] : tallies_by_outcodes(prover, *algorithm, unfinished)) {
      Row row{pair, algorithm->name};
      Json json{{"cell", pair}, {"algorithm", algorithm->name}};
      for (const Convention::Column& column : convention.columns) {
        std::set<std::int64_t> counts;
        for (const Tally& tally : tallies) counts.insert(column.count(tally));
        row.emplace_back(range_text(*counts.begin(), *counts.rbegin()));
        json["counts"][std::string(column.name)] = {{"low", *counts.begin()}, {"high", *counts.rbegin()}};
      }
      rows.emplace(pair, std::pair(row, json));
    }
  }

  Json json{{"by", "outcode-pair"},
            {"convention", convention.name},
            {"paths_left", unfinished.paths_left},
            {"rows", Json::array()}};
  for (const auto& [pair, row] : rows) {
    table.rows.push_back(row.first);
    json["rows"].push_back(row.second);
  }
  for (const std::string& note : unfinished_notes(unfinished)) {
    table.notes.push_back("Undecided: rows may be missing or too narrow. " + note);
  }
  return {{table}, json, unfinished.none() ? 0 : exit_code_of(Verdict::undecided)};
}

}  // namespace clipcount::analysis
