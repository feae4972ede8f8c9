// An integer polynomial in the input's variables: an owner for FLINT's fmpz_mpoly.
#pragma once

#include <array>
#include <memory>
#include <utility>
#include <vector>

#include "base/rational.hpp"

namespace clipcount::analysis {

inline constexpr std::size_t variable_count = 8;

class Polynomial {
 public:
  struct Term {
    Integer coefficient;
    std::array<unsigned long, variable_count> exponents{};
  };
  struct Factorisation;

  explicit Polynomial(const Integer& constant);
  static Polynomial variable(std::size_t index);

  friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator*(const Polynomial& a, const Polynomial& b);
  friend bool operator<(const Polynomial& a, const Polynomial& b);  // an arbitrary total order

  [[nodiscard]] std::size_t term_count() const;
  [[nodiscard]] long degree() const;
  [[nodiscard]] std::vector<Term> terms() const;
  [[nodiscard]] Factorisation factorised() const;

 private:
  struct Data;
  Polynomial();

  std::shared_ptr<Data> data_;  // never changed once it is shared
};

// The factors are irreducible and primitive, with a positive leading coefficient.
struct Polynomial::Factorisation {
  Integer constant;
  std::vector<std::pair<Polynomial, int>> powers;
};

}  // namespace clipcount::analysis
