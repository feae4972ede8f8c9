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

// Whether abs(v) is v or -v depends on the input, so it gets a value of its own, which is the same for both.
std::vector<std::optional<Rational>> generic_values_of(const std::vector<Formula>& formulas, const NamedInput& input) {
  constexpr std::size_t most_bits = 2000;
  std::vector<std::optional<Rational>> values;
  const auto value_of = [&](const std::string& text,
                            const std::vector<std::size_t>& operands) -> std::optional<Rational> {
    if (input.contains(text)) return input.at(text);
    if (text.ends_with("inf") || text.ends_with("nan")) return std::nullopt;
    if (operands.empty()) return parse_rational(text);
    const std::optional<Rational>&a = values[operands.front()], &b = values[operands.back()];
    if (!a || !b || a->size_in_bits() + b->size_in_bits() > most_bits || (text == "/" && *b == 0)) return std::nullopt;
    if (operands.size() == 1) return text == "abs" ? 1 / ((*a * *a) + Rational(982'451'653, 1'000'003)) : -*a;
    return text == "+" ? *a + *b : text == "-" ? *a - *b : text == "*" ? *a * *b : *a / *b;
  };
  for (const auto& [text, operands] : formulas) values.push_back(value_of(text, operands));
  return values;
}

}  // namespace clipcount::analysis
