#include "symbolic/algebra.hpp"

#include <algorithm>

#include "base/obstacle.hpp"

namespace clipcount::analysis {
namespace {

// The catalogue's formulas stay below a third of these.
constexpr long highest_degree = 48;
constexpr std::size_t most_terms = 2000;
constexpr std::size_t most_constant_bits = 20'000;

[[noreturn]] void formula_too_large() {
  throw GaveUp({"a formula grew too large to reason about; no flag raises this limit"});
}

template <class Compute>
Symbolic remembered(std::unordered_map<std::uint64_t, Symbolic>& memo, Symbolic a, Symbolic b, Compute compute) {
  const std::uint64_t key = (std::uint64_t{a.handle()} << 32U) | b.handle();
  if (const auto known = memo.find(key); known != memo.end()) return known->second;
  return memo.emplace(key, compute()).first->second;
}

int exponent_in(const Product& product, FactorId factor) {
  const auto found = product.powers.find(factor);
  return found == product.powers.end() ? 0 : found->second;
}

}  // namespace

Algebra& Algebra::instance() {
  static Algebra algebra;
  return algebra;
}

Symbolic Algebra::intern(Product product) {
  std::erase_if(product.powers, [&](const auto& power) { return power.second == 0 || product.constant == 0; });
  long degree = 0;
  for (const auto& [factor, exponent] : product.powers) {
    degree += factors_[factor].polynomial.degree() * std::abs(exponent);
  }
  if (degree > highest_degree || size_in_bits(product.constant) > most_constant_bits) formula_too_large();

  const auto next = Symbolic::with_handle(static_cast<std::uint32_t>(products_.size()));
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
  Polynomial result(constant);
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
  Product sum{Rational(Integer(1), denominator(a.constant) * denominator(b.constant)), a.powers};
  sum.powers.insert(b.powers.begin(), b.powers.end());
  for (auto& [factor, exponent] : sum.powers) exponent = std::min(exponent_in(a, factor), exponent_in(b, factor));

  const Polynomial rest = expanded(numerator(a.constant) * denominator(b.constant), a, sum) +
                          expanded(numerator(b.constant) * denominator(a.constant), b, sum);
  const auto [constant, powers] = rest.factorised();
  sum.constant *= constant;
  for (const auto& [factor, exponent] : powers) sum.powers[intern(factor)] += exponent;
  return sum;
}

Symbolic Algebra::add(Symbolic a, Symbolic b) {
  if (a.handle() == 0 || b.handle() == 0) return a.handle() == 0 ? b : a;
  return remembered(sums_, a, b, [&] { return intern(sum_of(product_of(a), product_of(b))); });
}

Symbolic Algebra::multiply(Symbolic a, Symbolic b) {
  return remembered(multiples_, a, b, [&] {
    Product product = product_of(a);
    product.constant *= product_of(b).constant;
    for (const auto& [factor, exponent] : product_of(b).powers) product.powers[factor] += exponent;
    return intern(product);
  });
}

Symbolic Algebra::negate(Symbolic a) {
  return remembered(negations_, a, a, [&] { return intern({-product_of(a).constant, product_of(a).powers}); });
}

Symbolic Algebra::invert(Symbolic a) {
  return remembered(inverses_, a, a, [&] {
    Product inverse{1 / product_of(a).constant, product_of(a).powers};
    for (auto& [factor, exponent] : inverse.powers) exponent = -exponent;
    return intern(inverse);
  });
}

Rational Algebra::evaluate(FactorId factor, const Rationals& point) const {
  Rational sum;
  Rational term;
  for (const auto& [coefficient, exponents] : terms_of(factor)) {
    term = coefficient;
    for (std::size_t variable = 0; variable < variable_count; ++variable) {
      for (unsigned long power = 0; power < exponents[variable]; ++power) term *= point[variable];
    }
    sum += term;
  }
  return sum;
}

Rational Algebra::evaluate(Symbolic value, const Rationals& point) const {
  Rational result = product_of(value).constant;
  for (const auto& [factor, exponent] : product_of(value).powers) {
    const Rational base = exponent > 0 ? evaluate(factor, point) : 1 / evaluate(factor, point);
    for (int power = 0; power < std::abs(exponent); ++power) result *= base;
  }
  return result;
}

Symbolic::Symbolic(const Rational& constant) : Symbolic(Algebra::instance().constant(constant)) {}
Symbolic operator+(Symbolic a, Symbolic b) { return Algebra::instance().add(a, b); }
Symbolic operator*(Symbolic a, Symbolic b) { return Algebra::instance().multiply(a, b); }
Symbolic operator/(Symbolic a, Symbolic b) { return a * Algebra::instance().invert(b); }
Symbolic operator-(Symbolic a) { return Algebra::instance().negate(a); }

}  // namespace clipcount::analysis
