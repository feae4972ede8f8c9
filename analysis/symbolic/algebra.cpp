#include "symbolic/algebra.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/gave_up.hpp"

namespace clipcount::analysis {
namespace {

// The catalogue's formulas stay below a third of these.
constexpr long highest_degree = 48;
constexpr std::size_t most_terms = 2000;
constexpr std::size_t most_constant_bits = 20'000;

[[noreturn]] void formula_too_large() {
  throw GaveUp("a formula grew too large to reason about; no flag raises this limit");
}

int exponent_in(const Product& product, FactorId factor) {
  const auto found = product.powers.find(factor);
  return found == product.powers.end() ? 0 : found->second;
}

}  // namespace

void require_workable(const Rational& constant) {
  if (constant.size_in_bits() > most_constant_bits) formula_too_large();
}

Algebra::Handle Algebra::handle_of(const Symbolic& value) {
  if (value.algebra_ == this) return value.handle_;
  if (value.algebra_ != nullptr) throw std::logic_error("values of two algebras were mixed");
  return value.constant_ ? intern({*value.constant_, {}}) : 0;
}

template <class Compute>
Symbolic Algebra::remembered(Memo& memo, Handle a, Handle b, Compute compute) {
  const std::uint64_t key = (std::uint64_t{a} << 32U) | b;
  auto known = memo.find(key);
  if (known == memo.end()) known = memo.emplace(key, intern(compute(*products_[a], *products_[b]))).first;
  return {this, known->second};
}

Algebra::Handle Algebra::intern(Product product) {
  std::erase_if(product.powers, [&](const auto& power) { return power.second == 0 || product.constant == 0; });
  long degree = 0;
  for (const auto& [factor, exponent] : product.powers) {
    degree += factors_[factor].polynomial.degree() * std::abs(exponent);
  }
  if (degree > highest_degree) formula_too_large();
  require_workable(product.constant);

  const auto next = static_cast<Handle>(products_.size());
  const auto [entry, is_new] = handles_.try_emplace(std::move(product), next);
  if (is_new) products_.push_back(&entry->first);
  return entry->second;
}

FactorId Algebra::intern(const Polynomial& factor) {
  const auto [entry, is_new] = factor_ids_.try_emplace(factor, factors_.size());
  if (is_new) factors_.push_back({factor, factor.terms()});
  return entry->second;
}

// constant * value's factors / divisor's factors. The divisor lists every factor of the value, at no higher power.
Polynomial Algebra::expanded(const Integer& constant, const Product& value, const Product& divisor) const {
  Polynomial result(constant, variable_count_);
  for (const auto& [factor, taken] : divisor.powers) {
    for (int left = exponent_in(value, factor) - taken; left > 0; --left) {
      result = result * factors_[factor].polynomial;
      if (result.term_count() > most_terms) formula_too_large();
    }
  }
  return result;
}

// Takes out what the two have in common, so that only the rest is expanded and factorised again.
Product Algebra::sum_of(const Product& a, const Product& b) {
  Product sum{Rational(Integer(1), a.constant.denominator() * b.constant.denominator()), a.powers};
  sum.powers.insert(b.powers.begin(), b.powers.end());
  for (auto& [factor, exponent] : sum.powers) exponent = std::min(exponent_in(a, factor), exponent_in(b, factor));

  const Polynomial rest = expanded(a.constant.numerator() * b.constant.denominator(), a, sum) +
                          expanded(b.constant.numerator() * a.constant.denominator(), b, sum);
  const auto [constant, powers] = rest.factorised();
  sum.constant *= constant;
  for (const auto& [factor, exponent] : powers) sum.powers[intern(factor)] += exponent;
  return sum;
}

Symbolic Algebra::add(const Symbolic& a, const Symbolic& b) {
  const Handle first = handle_of(a), second = handle_of(b);
  if (first == 0 || second == 0) return {this, first == 0 ? second : first};
  return remembered(sums_, first, second,
                    [this](const Product& one, const Product& other) { return sum_of(one, other); });
}

Symbolic Algebra::multiply(const Symbolic& a, const Symbolic& b) {
  const Handle first = handle_of(a), second = handle_of(b);
  return remembered(multiples_, first, second, [](Product product, const Product& other) {
    product.constant *= other.constant;
    for (const auto& [factor, exponent] : other.powers) product.powers[factor] += exponent;
    return product;
  });
}

Symbolic Algebra::negate(const Symbolic& a) {
  return remembered(negations_, handle_of(a), 0, [](const Product& product, const Product& /*none*/) {
    return Product{-product.constant, product.powers};
  });
}

Symbolic Algebra::invert(const Symbolic& a) {
  return remembered(inverses_, handle_of(a), 0, [](const Product& product, const Product& /*none*/) {
    Product inverse{1 / product.constant, product.powers};
    for (auto& [factor, exponent] : inverse.powers) exponent = -exponent;
    return inverse;
  });
}

Symbolic Algebra::substituted(const Symbolic& value, const std::vector<Symbolic>& values) {
  const auto power = [](const Symbolic& base, auto exponent) {
    Symbolic result(1);
    for (; exponent > 0; --exponent) result = result * base;
    return result;
  };
  const Product& product = product_of(value);
  Symbolic result(product.constant);
  for (const auto& [factor, exponent] : product.powers) {
    Symbolic sum;
    for (const auto& [coefficient, exponents] : terms_of(factor)) {
      Symbolic term{Rational(coefficient)};
      for (std::size_t i = 0; i < variable_count_; ++i) term = term * power(values[i], exponents[i]);
      sum = sum + term;
    }
    result = exponent > 0 ? result * power(sum, exponent) : result / power(sum, -exponent);
  }
  return result;
}

std::vector<Symbolic> Algebra::variables_where_zero(const std::vector<FactorId>& linear) {
  std::vector<Symbolic> variables;
  while (variables.size() < variable_count_) variables.push_back(variable(variables.size()));
  std::vector<Symbolic> values = variables;
  for (const FactorId given : linear) {
    const Product& left = product_of(substituted(value_of(given), values));
    if (left.powers.empty()) continue;  // it follows from the earlier ones
    const FactorId factor = left.powers.begin()->first;
    const auto& [coefficient, exponents] = terms_of(factor).front();
    std::vector<Symbolic> solved = variables;
    Symbolic& leading = solved[static_cast<std::size_t>(std::ranges::find(exponents, 1U) - exponents.begin())];
    leading = leading - (value_of(factor) / Symbolic(Rational(coefficient)));
    for (Symbolic& value : values) value = substituted(value, solved);
  }
  return values;
}

Rational Algebra::evaluate(FactorId factor, const Rationals& point) const {
  Rational sum;
  Rational term;
  for (const auto& [coefficient, exponents] : terms_of(factor)) {
    term = coefficient;
    for (std::size_t variable = 0; variable < variable_count_; ++variable) {
      for (unsigned long power = 0; power < exponents[variable]; ++power) term *= point[variable];
    }
    sum += term;
  }
  return sum;
}

Rational Algebra::evaluate(const Symbolic& value, const Rationals& point) {
  Rational result = product_of(value).constant;
  for (const auto& [factor, exponent] : product_of(value).powers) {
    const Rational base = exponent > 0 ? evaluate(factor, point) : 1 / evaluate(factor, point);
    for (int power = 0; power < std::abs(exponent); ++power) result *= base;
  }
  return result;
}

}  // namespace clipcount::analysis
