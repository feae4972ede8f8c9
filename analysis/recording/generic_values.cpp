#include "recording/generic_values.hpp"

#include <random>

#include "base/number_text.hpp"

namespace clipcount::analysis {

NamedInput input_without_coincidences(const Strings& names) {
  NamedInput input;
  std::mt19937 random(1);
  for (const std::string& name : names) input[name] = Rational(Integer(random()), 1'000'003);
  return input;
}

namespace {

// Whether abs(v) is v or -v depends on the input, so it gets a value of its own, which is the same for both.
std::optional<Rational> generic_value_of(const Formula& formula, const std::vector<std::optional<Rational>>& values,
                                         const NamedInput& input) {
  constexpr std::size_t most_bits = 2000;
  const auto& [text, operands] = formula;
  if (input.contains(text)) return input.at(text);
  if (text.ends_with("inf") || text.ends_with("nan")) return std::nullopt;
  if (operands.empty()) return parse_rational(text);
  const std::optional<Rational>&a = values[operands.front()], &b = values[operands.back()];
  if (!a || !b || a->size_in_bits() + b->size_in_bits() > most_bits || (text == "/" && *b == 0)) return std::nullopt;
  if (operands.size() == 1) return text == "abs" ? 1 / ((*a * *a) + Rational(982'451'653, 1'000'003)) : -*a;
  if (text == "+" || text == "-") return text == "+" ? *a + *b : *a - *b;
  return text == "*" ? *a * *b : *a / *b;
}

}  // namespace

std::vector<std::optional<Rational>> generic_values_of(const std::vector<Formula>& formulas, const NamedInput& input) {
  std::vector<std::optional<Rational>> values;
  for (const Formula& formula : formulas) values.push_back(generic_value_of(formula, values, input));
  return values;
}

}  // namespace clipcount::analysis
