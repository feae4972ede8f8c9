#include "base/rational.hpp"

#include <gtest/gtest.h>

#include "base/bad_input.hpp"

namespace clipcount::analysis {
namespace {

TEST(Numbers, AreReadExactly) {
  EXPECT_EQ(parse_rational("0.1"), Rational(1, 10));
  EXPECT_EQ(parse_rational(" -2/6 "), Rational(-1, 3));
  EXPECT_EQ(parse_rational("-2e3"), -2000);
  EXPECT_EQ(parse_rational("+.5E-1"), Rational(1, 20));
  EXPECT_EQ(parse_rational("010"), 10);
  EXPECT_EQ(parse_rational("0.09"), Rational(9, 100));
  EXPECT_EQ(parse_rational("5."), 5);
}

TEST(Numbers, AreRefusedWhenMalformedOrPastTheLimits) {
  for (const char* text :
       {"", "-", ".", "nan", "inf", "1e", "1/0", "1/2/3", "0x10", "1 2", "+-1", "1e401", "1e999999999999"}) {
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
