#include "studies/comparison/relation.hpp"

namespace clipcount::analysis {

std::string Relation::name() const {
  if (never_worse.verdict == Verdict::undecided || never_better.verdict == Verdict::undecided) return "undecided";
  if (never_worse.verdict == Verdict::proved) return never_better.verdict == Verdict::proved ? "same" : "never worse";
  return never_better.verdict == Verdict::proved ? "never better" : "mixed";
}

Decision decide_never_worse(Prover& prover, const Algorithm& first, const Algorithm& second, const std::string& measure,
                            const CountingRules& rules, const Scope& scope) {
  const auto find = [&](const std::string& name) -> const Algorithm& { return name == "first" ? first : second; };
  return decide(prover, parse_claim(measure + "(first) <= " + measure + "(second)", rules, find), scope);
}

Relation relate(Prover& prover, const Algorithm& first, const Algorithm& second, const std::string& measure,
                const CountingRules& rules, const Scope& scope) {
  return {decide_never_worse(prover, first, second, measure, rules, scope),
          decide_never_worse(prover, second, first, measure, rules, scope)};
}

Strings measures_in(const CountingRules& rules) {
  Strings measures;
  for (const Convention::Column& column : rules.convention->columns) measures.emplace_back(column.name);
  if (rules.cost_model) measures.emplace_back("cost");
  return measures;
}

}  // namespace clipcount::analysis
