#include <boost/rational.hpp>
#include <cmath>
#include <gtest/gtest.h>
#include <random>

#include "base/bad_input.hpp"
#include "base/number_text.hpp"

namespace clipcount::analysis {
namespace {

TEST(Numbers, AgreeWithBoostsRationals) {
  using Reference = boost::rational<long>;
  const auto same = [](const Rational& number, const Reference& reference) {
    return number.numerator() == reference.numerator() && number.denominator() == reference.denominator();
  };
  std::mt19937 random(1);
  const auto next = [&] { return static_cast<int>(random() % 25) - 12; };
  for (int trial = 0; trial < 2000; ++trial) {
    const int p = next(), q = next(), r = next(), s = next();
    if (q == 0 || r == 0 || s == 0) continue;
    const Rational a(p, q), b(r, s);
    const Reference x(p, q), y(r, s);
    ASSERT_TRUE(same(a + b, x + y) && same(a - b, x - y) && same(a * b, x * y) && same(a / b, x / y));
    ASSERT_TRUE(same(-a, -x) && same(abs(a), abs(x)) &&
                same((((Rational(a) += b) *= b) -= a) /= b, (((x + y) * y) - x) / y));
    ASSERT_TRUE((a < b) == (x < y) && (a == b) == (x == y) && (a < r) == (x < r) && (r >= a) == !(x > r));
    ASSERT_EQ(a.nearest_double(), static_cast<double>(p) / q);
    ASSERT_EQ(a.floor().get_d(), std::floor(static_cast<double>(p) / q));
  }
}

TEST(Numbers, CanBeAssignedAfterAMoveAndRefuseAZeroDivisor) {
  const Rational third(1, 3);
  Rational number = third;
  const Rational taken = std::move(number);
  number = third;
  EXPECT_EQ(number, taken);
  EXPECT_THROW(number / 0, std::domain_error);
  EXPECT_THROW(Rational(1, 0), std::domain_error);
  EXPECT_EQ(Rational(0.375), Rational(3, 8));
}

TEST(Numbers, AreReadExactly) {
  EXPECT_EQ(parse_rational("0.1"), Rational(1, 10));
  EXPECT_EQ(parse_rational(" -2/6 "), Rational(-1, 3));
  EXPECT_EQ(parse_rational("-2e3"), -2000);
  EXPECT_EQ(parse_rational("+.5E-1"), Rational(1, 20));
  EXPECT_EQ(parse_rational("010"), 10);
  EXPECT_EQ(parse_rational("0.09"), Rational(9, 100));
  EXPECT_EQ(parse_rational("5."), 5);
  EXPECT_EQ(parse_rational("-0x1.8p+1"), -3);
}

TEST(Numbers, AreRefusedWhenMalformedOrPastTheLimits) {
  for (const char* text : {"", "-", ".", "nan", "inf", "1e", "1/0", "1/2/3", "0x10", "0x1p+9999",
                           "0x1.00000000000000001p+0", "1 2", "+-1", "1e401", "1e999999999999"}) {
    EXPECT_THROW(parse_rational(text), BadInput) << text;
  }
  EXPECT_THROW(parse_rational(std::string(401, '1')), BadInput);
}

TEST(Numbers, AreWrittenWithoutSilentRounding) {
  EXPECT_EQ(short_text(Rational(59, 4)), "14.75");
  EXPECT_EQ(short_text(Rational(-1, 20)), "-0.05");
  EXPECT_EQ(short_text(Rational(1, 3)), "1/3");
  EXPECT_EQ(fixed_text(Rational(-1, 8), 2), "-0.13");
  EXPECT_EQ(fixed_text(3, 2), "3.00");
  EXPECT_EQ(list_text({Rational(1, 2), parse_rational("-3e-9"), parse_rational("1.00001"), 2'000'000, 100, 0}),
            "1/2,-3e-9,1.00001,2e6,100,0");
}

}  // namespace
}  // namespace clipcount::analysis
