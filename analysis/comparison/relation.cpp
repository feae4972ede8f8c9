#include "comparison/relation.hpp"

namespace clipcount::analysis {

std::string Relation::name() const {
  if (never_worse.verdict == Verdict::undecided || never_better.verdict == Verdict::undecided) return "undecided";
  if (never_worse.verdict == Verdict::proved) return never_better.verdict == Verdict::proved ? "same" : "never worse";
  return never_better.verdict == Verdict::proved ? "never better" : "mixed";
}

Decision decide_never_worse(Prover& prover, const Algorithm& first, const Algorithm& second, const std::string& measure,
                            const Vocabulary& vocabulary, const Scope& scope) {
  const auto find = [&](const std::string& name) -> const Algorithm& { return name == "first" ? first : second; };
  return decide(prover, parse_claim(measure + "(first) <= " + measure + "(second)", vocabulary, find), scope);
}

Relation relate(Prover& prover, const Algorithm& first, const Algorithm& second, const std::string& measure,
                const Vocabulary& vocabulary, const Scope& scope) {
  return {decide_never_worse(prover, first, second, measure, vocabulary, scope),
          decide_never_worse(prover, second, first, measure, vocabulary, scope)};
}

Strings measures_in(const Vocabulary& vocabulary) {
  Strings measures;
  for (const Convention::Column& column : vocabulary.convention->columns) measures.emplace_back(column.name);
  if (vocabulary.cost_model) measures.emplace_back("cost");
  return measures;
}

}  // namespace clipcount::analysis
