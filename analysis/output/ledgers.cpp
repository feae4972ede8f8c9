#include "output/ledgers.hpp"

#include <fmt/format.h>

#include "output/bounds.hpp"
#include "output/claims.hpp"
#include "output/columns.hpp"
#include "output/grounds.hpp"

namespace clipcount::analysis {
namespace {

Strings scope_texts(const std::vector<Scope>& scopes) {
  Strings texts;
  for (const Scope& scope : scopes) texts.push_back(scope.text());
  return texts;
}

std::string holding_text(const LedgerLine& line) {
  const std::string example = line.reached_by ? joined(exact_texts(line.reached_by->ends), ",") : "";
  if (line.reached_by && line.entry.basis != Basis::some_input) return "all inputs; reached by " + example;
  if (!line.holds_for.empty()) return joined(scope_texts(line.holds_for), "; ");
  if (!line.share) return "";
  const auto [holding, cases] = *line.share;
  return fmt::format("{} of {} cases ({}%){}", holding, cases, fixed_text(Rational(100 * holding, cases), 0),
                     example.empty() ? "" : ", such as " + example);
}

std::string basis_text(const LedgerLine& line) {
  return std::string(basis_names.at(static_cast<std::size_t>(line.entry.basis)));
}

std::string example_text(const LedgerLine& line) {
  if (!line.refutation) return "";
  const auto& [claim, scope, found] = *line.refutation;
  return fmt::format("{} gives {} against {} ({}{})", joined(exact_texts(found.input.ends), ","),
                     short_text(found.left), short_text(found.right), joined(names_of(claim.algorithms), ", "),
                     scope == line.entry.scope ? "" : "; " + scope.text());
}

Json json_line(const LedgerLine& line, FlagFor flag_for) {
  const LedgerEntry& entry = line.entry;
  Json json{{"id", entry.id},
            {"source", entry.source},
            {"statement", entry.statement},
            {"extension", entry.is_extension},
            {"claims", entry.claims},
            {"convention", entry.convention},
            {"assume", entry.assume ? Json(*entry.assume) : Json()},
            {"cost_model", entry.cost_model ? Json(*entry.cost_model) : Json()},
            {"scope", entry.scope.text()},
            {"verdict", text_of(line.verdict)},
            {"basis", basis_text(line)},
            {"holds_for", scope_texts(line.holds_for)},
            {"share", Json()},
            {"fails_against", line.fails_against},
            {"rests_on", json_rests_on(line.evidence, line.problem)},
            {"counterexample", Json()}};
  if (line.share) json["share"] = {{"holding", line.share->holding}, {"cases", line.share->cases}};
  if (line.refutation) {
    json["counterexample"] = json_refutation(*line.refutation, flag_for);
    json["counterexample"].update({{"claim", line.refutation->claim.text}, {"scope", line.refutation->scope.text()}});
  }
  if (!line.search_found.empty()) json["search"] = line.search_found;
  if (line.reached_by) json["reached_by"] = exact_texts(line.reached_by->ends);
  return json;
}

std::vector<Table> ledger_for_readers(const Ledger& ledger) {
  Table verdicts{.title = "The papers' claims, as transcribed",
                 .columns = {number_column("no."), prose_column("claim"), label_column("verdict")},
                 .notes = {"\"Generic\" inputs have no end on a boundary and no other coincidence.",
                           "A line about most cases, or a fitted one, is no proof."},
                 .audience = Column::For::readers};
  Table evidence{.title = "The evidence on those claims",
                 .columns = {number_column("no."), prose_column("evidence")},
                 .notes = ledger_notes(true),
                 .audience = Column::For::readers,
                 .is_detail = true};
  for (const LedgerLine& line : ledger) {
    const std::string number = std::to_string(verdicts.rows.size() + 1), stated = line.entry.scope.text();
    const std::string scope = line.entry.scope == Scope{} ? "" : "; for " + stated;
    verdicts.rows.push_back(
        {number, fmt::format("{} ({}{})", line.entry.statement, line.entry.source, scope), ledger_verdict_text(line)});
    Strings remarks;
    for (const auto& [heading, text] : ledger_remarks(line)) {
      if (!text.empty() && text != stated) remarks.push_back(heading + ": " + text);
    }
    if (!remarks.empty()) evidence.rows.push_back({number, joined(remarks, "; ")});
  }
  return {verdicts, evidence};
}

}  // namespace

std::string ledger_verdict_text(const LedgerLine& line) {
  if (line.entry.basis == Basis::fitted && line.verdict == Verdict::proved) return "fitted";
  if (line.entry.basis != Basis::most_cases || line.verdict == Verdict::undecided) return text_of(line.verdict);
  return line.verdict == Verdict::proved ? "true of most cases" : "not true of most cases";
}

std::vector<std::pair<std::string, std::string>> ledger_remarks(const LedgerLine& line) {
  const bool is_exception = line.verdict == Verdict::proved;
  return {{"stated for", line.entry.scope.text()},
          {"holds for", holding_text(line)},
          {"fails against", joined(line.fails_against, ", ")},
          {"counterexample", is_exception ? "" : example_text(line)},
          {"exception", is_exception ? example_text(line) : ""},
          {"search", line.search_found}};
}

std::string claim_counts(const Ledger& ledger) {
  std::map<Basis, std::vector<Verdict>> verdicts;
  for (const LedgerLine& line : ledger) {
    const Basis basis = line.entry.basis;
    if (!line.entry.is_extension)
      verdicts[basis == Basis::some_input ? Basis::every_input : basis].push_back(line.verdict);
  }
  const std::vector<Verdict>&exact = verdicts[Basis::every_input], &about_most = verdicts[Basis::most_cases];
  std::string decided = "The papers' claims about counts: " + (exact.empty() ? "none" : verdict_counts(exact)) + ".";
  if (about_most.empty()) return decided;
  const auto fitted = std::ranges::count(verdicts[Basis::fitted], Verdict::proved);
  return fmt::format("{} Not proofs: {} of {} claims about most cases are true by our own thresholds{}.", decided,
                     std::ranges::count(about_most, Verdict::proved), about_most.size(),
                     fitted == 0 ? "" : fmt::format(", and {} is met by an algorithm fitted to it", fitted));
}

Strings ledger_notes(bool with_searches) {
  Strings notes{
      "The verdict is for the stated scope. An exception from a wider scope names that scope.",
      R"(A tie counts for "fewest" and "most".)",
      R"("Most cases" is read as more than half of the cases in the scope, and "about" as within a quarter of the value.)",
      "Those thresholds are ours, and cases are not equally likely, so these lines are not proofs.",
      R"("Fitted": the algorithm's form was chosen to give those counts, so they are no independent check.)",
      "The JSON gives each claim's formula, and a command that replays each counterexample."};
  if (!with_searches) return notes;
  notes.insert(notes.end(),
               {"A search tries every tree of the family below.",
                "Its three means are additions and subtractions/multiplications and divisions/comparisons.",
                "The optimal-tree paper never printed its weights, so those of its four test spaces are used."});
  std::ranges::copy(family_notes(false), std::back_inserter(notes));
  return notes;
}

Document ledger_document(const Ledger& ledger, FlagFor flag_for) {
  constexpr std::ptrdiff_t verdict_column = 3;  // after the scope that it is for
  Table table{.title = "", .columns = {prose_column("source"), prose_column("claim")}, .audience = Column::For::csv};
  for (const auto& [heading, text] : ledger_remarks(ledger.front())) table.columns.push_back(prose_column(heading));
  table.columns.insert(table.columns.begin() + verdict_column, label_column("verdict"));
  table.columns.push_back(label_column("basis"));

  Json lines = Json::array();
  for (const LedgerLine& line : ledger) {
    Row& row = table.rows.emplace_back(Row{line.entry.source, line.entry.statement});
    for (const auto& [heading, text] : ledger_remarks(line)) row.emplace_back(text);
    row.insert(row.begin() + verdict_column, text_of(line.verdict));
    row.emplace_back(basis_text(line));
    lines.push_back(json_line(line, flag_for));
  }
  Document document{ledger_for_readers(ledger), {{"claims", lines}}, {claim_counts(ledger)}};
  document.tables.push_back(table);
  return document;
}

}  // namespace clipcount::analysis
