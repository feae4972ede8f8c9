// Exact numbers: GMP's, with the plain value semantics that an algorithm's Num must have.
//
// GMP's own mpq_class returns expression templates, which dangle in generic code, and does not reduce a fraction that
// it is given. Boost.Multiprecision does neither, but adds five seconds to the compilation of each file that includes
// it.
#pragma once

#include <compare>
#include <concepts>
#include <gmpxx.h>
#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

namespace clipcount::analysis {

using Integer = mpz_class;

// Always in lowest terms. Dividing by zero throws std::domain_error.
class Rational {
 public:
  Rational();
  Rational(const Integer& whole);
  Rational(const Integer& numerator, const Integer& denominator);
  explicit Rational(double finite);
  explicit Rational(long double finite);  // it is a double, or an integer of up to 64 bits

  template <std::integral Whole>
  Rational(Whole whole) : Rational() {
    if constexpr (std::signed_integral<Whole>) {
      mpq_set_si(&value_, whole, 1);
    } else {
      mpq_set_ui(&value_, whole, 1);
    }
  }

  // A number that was moved from can only be assigned to or destroyed.
  Rational(const Rational& other);
  Rational(Rational&& other) noexcept : value_(std::exchange(other.value_, {})) {}
  Rational& operator=(const Rational& other);
  Rational& operator=(Rational&& other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Rational();

  Rational& operator+=(const Rational& other);
  Rational& operator-=(const Rational& other);
  Rational& operator*=(const Rational& other);
  Rational& operator/=(const Rational& other);

  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend Rational operator-(Rational a);
  friend Rational abs(Rational a);

  friend bool operator==(const Rational& a, const Rational& b);
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);

  // These two save building a Rational for the 0 in `x > 0`.
  friend bool operator==(const Rational& a, std::same_as<int> auto b) { return mpq_cmp_si(&a.value_, b, 1) == 0; }
  friend std::strong_ordering operator<=>(const Rational& a, std::same_as<int> auto b) {
    return mpq_cmp_si(&a.value_, b, 1) <=> 0;
  }

  [[nodiscard]] int sign() const { return mpq_sgn(&value_); }
  [[nodiscard]] Integer numerator() const { return Integer(mpq_numref(&value_)); }
  [[nodiscard]] Integer denominator() const { return Integer(mpq_denref(&value_)); }
  [[nodiscard]] Integer floor() const;
  [[nodiscard]] std::size_t size_in_bits() const;

  [[nodiscard]] double nearest_double() const;

  // Such as "-1/3" or "2".
  [[nodiscard]] std::string str() const;
  friend std::ostream& operator<<(std::ostream& out, const Rational& number);

 private:
  __mpq_struct value_{};
};

using Rationals = std::vector<Rational>;

}  // namespace clipcount::analysis
