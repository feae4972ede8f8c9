// The values behind Symbolic. Each is kept reduced and factorised, so that its sign is a product of simple signs.
#pragma once

#include <deque>
#include <map>
#include <unordered_map>
#include <vector>

#include "symbolic/polynomial.hpp"
#include "symbolic/symbolic.hpp"

namespace clipcount::analysis {

using FactorId = std::size_t;

// constant * the product of factor^exponent. No exponent is 0.
struct Product {
  Rational constant;
  std::map<FactorId, int> powers;

  friend bool operator<(const Product& a, const Product& b) {
    return std::tie(a.powers, a.constant) < std::tie(b.powers, b.constant);
  }
};

// Remembers every result, because the explorer repeats the start of a path many times.
// An operation throws GaveUp if its formula would be too large to work with.
class Algebra {
 public:
  static Algebra& instance();

  Symbolic constant(const Rational& value) { return intern({value, {}}); }
  Symbolic variable(std::size_t index) { return intern({1, {{intern(Polynomial::variable(index)), 1}}}); }
  Symbolic add(Symbolic a, Symbolic b);
  Symbolic multiply(Symbolic a, Symbolic b);
  Symbolic negate(Symbolic a);
  Symbolic invert(Symbolic a);

  [[nodiscard]] const Product& product_of(Symbolic value) const { return *products_[value.handle()]; }
  [[nodiscard]] const std::vector<Polynomial::Term>& terms_of(FactorId factor) const { return factors_[factor].terms; }

  // `point` gives each variable its value.
  [[nodiscard]] Rational evaluate(FactorId factor, const Rationals& point) const;
  [[nodiscard]] Rational evaluate(Symbolic value, const Rationals& point) const;

 private:
  struct Factor {
    Polynomial polynomial;
    std::vector<Polynomial::Term> terms;
  };
  using Memo = std::unordered_map<std::uint64_t, Symbolic>;

  Algebra() { constant(0); }
  Symbolic intern(Product product);
  FactorId intern(const Polynomial& factor);
  [[nodiscard]] Polynomial expanded(const Integer& constant, const Product& value, const Product& divisor) const;
  Product sum_of(const Product& a, const Product& b);

  std::map<Product, Symbolic> handles_;
  std::vector<const Product*> products_;
  std::map<Polynomial, FactorId> factor_ids_;
  std::deque<Factor> factors_;
  Memo sums_, multiples_, negations_, inverses_;
};

}  // namespace clipcount::analysis
