#include "base/rational.hpp"

#include <boost/multiprecision/gmp.hpp>
#include <limits>
#include <ostream>
#include <stdexcept>

namespace clipcount::analysis {
namespace {

// GMP would end the process instead.
void require_divisor(int sign) {
  if (sign == 0) throw std::domain_error("an exact number was divided by zero");
}

}  // namespace

Rational::Rational() { mpq_init(&value_); }
Rational::Rational(const Integer& whole) : Rational() { mpq_set_z(&value_, whole.get_mpz_t()); }
Rational::Rational(double finite) : Rational() { mpq_set_d(&value_, finite); }

Rational::Rational(const Integer& numerator, const Integer& denominator) : Rational(numerator) {
  require_divisor(sgn(denominator));
  mpq_set_den(&value_, denominator.get_mpz_t());
  mpq_canonicalize(&value_);
}

Rational::Rational(const Rational& other) : Rational() { mpq_set(&value_, &other.value_); }

Rational& Rational::operator=(const Rational& other) {
  if (mpz_sgn(mpq_denref(&value_)) == 0) mpq_init(&value_);  // it was moved from
  mpq_set(&value_, &other.value_);
  return *this;
}

Rational::~Rational() {
  if (mpz_sgn(mpq_denref(&value_)) != 0) mpq_clear(&value_);
}

Rational& Rational::operator+=(const Rational& other) {
  mpq_add(&value_, &value_, &other.value_);
  return *this;
}

Rational& Rational::operator-=(const Rational& other) {
  mpq_sub(&value_, &value_, &other.value_);
  return *this;
}

Rational& Rational::operator*=(const Rational& other) {
  mpq_mul(&value_, &value_, &other.value_);
  return *this;
}

Rational& Rational::operator/=(const Rational& other) {
  require_divisor(other.sign());
  mpq_div(&value_, &value_, &other.value_);
  return *this;
}

Rational operator+(const Rational& a, const Rational& b) {
  Rational sum;
  mpq_add(&sum.value_, &a.value_, &b.value_);
  return sum;
}

Rational operator-(const Rational& a, const Rational& b) {
  Rational difference;
  mpq_sub(&difference.value_, &a.value_, &b.value_);
  return difference;
}

Rational operator*(const Rational& a, const Rational& b) {
  Rational product;
  mpq_mul(&product.value_, &a.value_, &b.value_);
  return product;
}

Rational operator/(const Rational& a, const Rational& b) {
  require_divisor(b.sign());
  Rational quotient;
  mpq_div(&quotient.value_, &a.value_, &b.value_);
  return quotient;
}

Rational operator-(Rational a) {
  mpq_neg(&a.value_, &a.value_);
  return a;
}

Rational abs(Rational a) {
  mpq_abs(&a.value_, &a.value_);
  return a;
}

bool operator==(const Rational& a, const Rational& b) { return mpq_equal(&a.value_, &b.value_) != 0; }
std::strong_ordering operator<=>(const Rational& a, const Rational& b) { return mpq_cmp(&a.value_, &b.value_) <=> 0; }

Integer Rational::floor() const {
  Integer whole;
  mpz_fdiv_q(whole.get_mpz_t(), mpq_numref(&value_), mpq_denref(&value_));
  return whole;
}

std::size_t Rational::size_in_bits() const {
  return mpz_sizeinbase(mpq_numref(&value_), 2) + mpz_sizeinbase(mpq_denref(&value_), 2);
}

// GMP's own conversion rounds towards zero.
double Rational::nearest_double() const {
  const bool both_are_doubles = size_in_bits() <= std::numeric_limits<double>::digits;
  if (both_are_doubles) return mpz_get_d(mpq_numref(&value_)) / mpz_get_d(mpq_denref(&value_));
  return boost::multiprecision::mpq_rational(&value_).convert_to<double>();
}

std::string Rational::str() const { return mpq_class(&value_).get_str(); }
std::ostream& operator<<(std::ostream& out, const Rational& number) { return out << number.str(); }

Rational::Rational(long double finite) : Rational(static_cast<double>(finite)) {
  if (const long double rest = finite - static_cast<double>(finite); rest != 0)
    *this += Rational(static_cast<double>(rest));
}

}  // namespace clipcount::analysis
