#include "studies/ledger/audit.hpp"

#include <fmt/format.h>

#include "base/embedded.hpp"
#include "catalogue/catalogue.hpp"
#include "output/columns.hpp"
#include "output/verdicts.hpp"

namespace clipcount::analysis {
namespace {

// One line of the ledger: claims that must all hold. docs/proofs.md gives the keys.
class LedgerLine {
 public:
  LedgerLine(Prover& prover, const Json& entry) : prover_(prover), entry_(entry) {
    const auto has = [&](const char* word) { return std::ranges::count(entry.value("scope", Strings{}), word) > 0; };
    stated_ = {has("generic"), has("mean")};
    if (has("trivial rejects")) stated_.among = Among::trivial_rejects;
    if (has("inside")) stated_.among = Among::inside_segments;
    CountingRules rules{&convention_named(entry.value("convention", "plain"))};
    if (entry.contains("cost_model")) rules.cost_model = cost_model_from(entry["cost_model"]);
    if (entry.contains("assume")) {
      rules.assumptions.emplace(entry["assume"].get<std::string>(), *rules.convention);
    }
    for (const std::string& text : entry["claims"].get<Strings>()) add_claims(text, rules);
  }

  [[nodiscard]] Json decided() const {
    const Conjunction stated = decide_in(stated_);
    Json line{{"id", entry_["id"]},
              {"source", entry_["source"]},
              {"statement", entry_["statement"]},
              {"extension", entry_.value("extension", false)},
              {"claims", entry_["claims"]},
              {"convention", claims_.front().rules.convention->name},
              {"assume", entry_.value("assume", Json())},
              {"cost_model", entry_.value("cost_model", Json())},
              {"scope", stated_.text()},
              {"verdict", name_of(stated.verdict)},
              {"holds_for", Json::array()},
              {"share", Json()},
              {"fails_against", stated.failing_rivals},
              {"counterexample", stated.counterexample}};
    if (is_planar(problem())) {
      const CaseSet scope = stated_.cases(problem());
      const std::size_t holding = (scope & ~stated.failing & ~stated.open).count();
      line["share"] = {{"holding", holding}, {"cases", scope.count()}};
      if (entry_.value("most", false)) {
        const bool could_be_most = 2 * (scope & ~stated.failing).count() > scope.count();
        const Verdict otherwise = could_be_most ? Verdict::undecided : Verdict::refuted;
        line["verdict"] = name_of(2 * holding > scope.count() ? Verdict::proved : otherwise);
      }
    }
    if (entry_.contains("reached") && line["verdict"] == "proved") add_reaching_input(line);
    add_widest_scopes(line, stated);
    return line;
  }

 private:
  struct Conjunction {
    Verdict verdict = Verdict::proved;
    CaseSet failing;
    CaseSet open;
    Strings failing_rivals;
    Json counterexample;
  };

  [[nodiscard]] Problem problem() const { return claims_.front().problem; }

  // "(*)" stands for each algorithm under "against", or else for every other exact segment clipper in the catalogue.
  void add_claims(const std::string& text, const CountingRules& rules) {
    const Strings around = split(text, "(*)");
    if (around.size() == 1) {
      claims_.push_back(parse_claim(text, rules, catalogued));
      rivals_.emplace_back();
      return;
    }
    Strings everyone;
    for (const Algorithm* rival : exact_algorithms_for(Problem::segment)) everyone.push_back(rival->name);
    for (const std::string& rival : entry_.value("against", everyone)) {
      if (text.find("(" + rival + ")") != std::string::npos) continue;
      claims_.push_back(parse_claim(joined(around, "(" + rival + ")"), rules, catalogued));
      rivals_.push_back(rival);
    }
  }

  // With `to_first_failure`, only the verdict and the counterexample are complete.
  [[nodiscard]] Conjunction decide_in(const Scope& scope, bool to_first_failure = false) const {
    Conjunction all;
    for (std::size_t i = 0; i < claims_.size() && (!to_first_failure || all.verdict != Verdict::refuted); ++i) {
      const Decision decision = decide(prover_, claims_[i], scope);
      all.failing |= decision.failing;
      all.open |= decision.open;
      if (decision.verdict != Verdict::proved && all.verdict != Verdict::refuted) all.verdict = decision.verdict;
      if (!decision.counterexample) continue;
      if (!rivals_[i].empty()) all.failing_rivals.push_back(rivals_[i]);
      if (!all.counterexample.is_null()) continue;
      all.counterexample = json_counterexample(claims_[i], scope, *decision.counterexample);
      all.counterexample.update({{"claim", claims_[i].text}, {"scope", scope.text()}});
    }
    return all;
  }

  // A worst case is a bound that some input meets.
  void add_reaching_input(Json& line) const {
    const Claim below = parse_claim(entry_["reached"], claims_.front().rules, catalogued);
    const Decision decision = decide(prover_, below, stated_);
    if (decision.counterexample) {
      line["reached_by"] = exact_texts(decision.counterexample->input.ends);
    } else {
      line["verdict"] = name_of(decision.verdict == Verdict::proved ? Verdict::refuted : Verdict::undecided);
    }
  }

  // What holds for all inputs holds for the generic ones and for the mean, so only the widest scopes are named.
  void add_widest_scopes(Json& line, const Conjunction& stated) const {
    const auto holds = [&](bool generic, bool mean) {
      const Scope scope{generic, mean, stated_.among};
      const Conjunction all = scope.text() == stated_.text() ? stated : decide_in(scope, true);
      if (all.verdict == Verdict::proved) line["holds_for"].push_back(scope.text());
      if (line["counterexample"].is_null()) line["counterexample"] = all.counterexample;
      return all.verdict == Verdict::proved;
    };
    if (holds(false, false) || !is_planar(problem())) return;
    const bool in_the_mean = holds(false, true);
    if (!holds(true, false) && !in_the_mean) holds(true, true);
  }

  Prover& prover_;
  const Json& entry_;
  Scope stated_;
  std::vector<Claim> claims_;
  Strings rivals_;  // for each claim, the name that stands for its "*"
};

std::string holding_text(const Json& line) {
  if (line.contains("reached_by")) return "all inputs; reached by " + joined(line["reached_by"].get<Strings>(), ",");
  if (!line["holds_for"].empty()) return joined(line["holds_for"].get<Strings>(), "; ");
  if (line["share"].is_null()) return "";
  const auto holding = line["share"]["holding"].get<std::size_t>(), cases = line["share"]["cases"].get<std::size_t>();
  return fmt::format("{} of {} cases ({}%)", holding, cases, fixed_text(Rational(100 * holding, cases), 0));
}

Row ledger_row(const Json& line) {
  const auto text = [](const Json& json, const char* key) { return json[key].get<std::string>(); };
  std::string example;
  if (const Json& found = line["counterexample"]; !found.is_null()) {
    example = fmt::format("{} gives {} against {} ({}{})", joined(found["segment"], ","),
                          short_text(Rational(text(found, "left"))), short_text(Rational(text(found, "right"))),
                          joined(found["algorithms"], ", "),
                          found["scope"] != line["scope"] ? "; " + text(found, "scope") : "");
  }
  const bool is_exception = line["verdict"] == "proved";
  return {text(line, "source"),        text(line, "statement"),    text(line, "scope"),
          text(line, "verdict"),       holding_text(line),         joined(line["fails_against"], ", "),
          is_exception ? "" : example, is_exception ? example : ""};
}

}  // namespace

Document audit(Prover& prover) {
  Table table{
      .title = "The papers' claims",
      .columns = {prose_column("source"), prose_column("claim"), prose_column("stated for"), label_column("verdict"),
                  prose_column("holds for"), prose_column("fails against"), prose_column("counterexample"),
                  prose_column("exception")},
      .notes =
          {"The verdict is for the stated scope. A tie counts for \"fewest\" and \"most\". An exception from a wider "
           "scope names that scope.",
           "\"Most cases\" is read as more than half of the cases in the scope, and \"about\" as within a quarter of "
           "the value. Cases are not equally likely.",
           "The JSON gives each claim's formula, and a command that replays each counterexample."},
      .as_records = true};
  Json lines = Json::array();
  for (const Json& entry : Json::parse(embedded_file("studies/ledger/ledger.json"))) {
    lines.push_back(LedgerLine(prover, entry).decided());
    table.rows.push_back(ledger_row(lines.back()));
  }
  return {{table}, {{"claims", lines}}};
}

}  // namespace clipcount::analysis
