#include "output/report/findings.hpp"

#include <fmt/format.h>

#include "studies/recounts/paper_tables.hpp"

namespace clipcount::analysis {
namespace {

std::string string_at(const Json& json, const char* key) { return json[key].get<std::string>(); }

std::string verdict_counts(const Json& entries) {
  Strings parts;
  for (const char* verdict : {"proved", "refuted", "undecided"}) {
    const auto count =
        std::count_if(entries.begin(), entries.end(), [&](const Json& entry) { return entry["verdict"] == verdict; });
    if (count > 0) parts.push_back(fmt::format("{} {}", count, verdict));
  }
  return joined(parts, ", ");
}

std::string place_of(const std::string& table, const Json& row) {
  if (row.contains("case")) return fmt::format("{}, nearest {}", string_at(row, "case"), string_at(row, "geometry"));
  return fmt::format("{}, {} to {} ({})", table, string_at(row, "p1"), string_at(row, "p2"), string_at(row, "outcome"));
}

}  // namespace

Json agreement_with_print(const Outputs& outputs) {
  Json agreements = Json::array();
  for (const std::string& name : paper_table_names()) {
    const bool is_figure = name.starts_with("nln");
    const std::string source =
        is_figure ? "Nicholl-Lee-Nicholl Figures 6-8" : fmt::format("Bui-Skala Table {}", name.back());
    if (agreements.empty() || agreements.back()["source"] != source) {
      agreements.push_back({{"source", source},
                            {"unit", is_figure ? "cells" : "rows"},
                            {"matching", 0},
                            {"published", 0},
                            {"differences", Json::array()}});
    }
    Json& agreement = agreements.back();
    for (const Json& row : outputs.at(name).json["rows"]) {
      agreement["published"] = agreement["published"].get<int>() + (row["status"] != "unpublished" ? 1 : 0);
      agreement["matching"] = agreement["matching"].get<int>() + (row["status"] == "match" ? 1 : 0);
      if (row["status"] == "differs") {
        agreement["differences"].push_back(place_of(name, row) + ": " + joined(row["differences"], "; "));
      }
    }
  }
  return agreements;
}

std::string agreement_sentence(const Json& agreement) {
  return fmt::format("{}: {} of {} published {} match.", string_at(agreement, "source"),
                     agreement["matching"].get<int>(), agreement["published"].get<int>(), string_at(agreement, "unit"));
}

Strings other_findings(const Outputs& outputs) {
  const Json& claims = outputs.at("audit").json["claims"];
  Json own = Json::array();
  std::copy_if(claims.begin(), claims.end(), std::back_inserter(own),
               [](const Json& line) { return line["extension"] == false; });
  Strings findings{"The papers' own claims: " + verdict_counts(own) + "."};
  const auto claim = [&](const char* id) {
    return *std::find_if(claims.begin(), claims.end(), [&](const Json& line) { return line["id"] == id; });
  };
  const Json against_all = claim("nln-1-catalogue");
  findings.push_back(
      fmt::format("NLN's \"fewest divisions\" is {} against its paper's two rivals, and {} against {}.",
                  string_at(claim("nln-1-rivals"), "verdict"), string_at(against_all, "verdict"),
                  against_all["fails_against"].empty() ? "the rest" : joined(against_all["fails_against"], ", ")));
  if (const Json& league = outputs.at("league").json["algorithms"]; !league.empty()) {
    findings.push_back("Algorithms checked for every real input: " + verdict_counts(league) + ".");
  }
  Strings cheapest;
  for (const auto& [model, rows] : outputs.at("expected").json["spaces"].items()) {
    const auto by_cost = [](const Json& a, const Json& b) { return a["average"]["cost"] < b["average"]["cost"]; };
    cheapest.push_back(string_at(*std::min_element(rows.begin(), rows.end(), by_cost), "algorithm") +
                       " by the cost model " + model);
  }
  findings.push_back("Cheapest on average for random segments: " + joined(cheapest, "; ") + ".");
  return findings;
}

Strings comparison_findings(const Document& comparison) {
  Strings findings;
  for (const Json& entry : comparison.json["algorithms"]) {
    findings.push_back("Correctness of " + string_at(entry, "algorithm") + ": " + string_at(entry, "verdict") + ".");
  }
  for (const Json& pair : comparison.json["comparisons"]) {
    std::map<std::string, Strings> by_relation;
    for (const Json& measure : pair["measures"]) by_relation[measure["relation"]].push_back(measure["measure"]);
    Strings parts;
    for (const auto& [relation, measures] : by_relation) parts.push_back(relation + " in " + joined(measures, ", "));
    findings.push_back(string_at(pair, "first") + " against " + string_at(pair, "second") + ": " + joined(parts, "; ") +
                       ".");
  }
  return findings;
}

}  // namespace clipcount::analysis
