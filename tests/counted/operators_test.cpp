// Each operator's value and tally, over each kind of number.
#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/multiprecision/gmp.hpp>
#include <clipcount/counted/counted.hpp>
#include <gtest/gtest.h>

namespace clipcount {
namespace {

Tally tally_of(std::initializer_list<Kind> operations) {
  Tally tally;
  for (const Kind kind : operations) ++tally[kind];
  return tally;
}

template <class T>
class Operators : public ::testing::Test {
 protected:
  using Num = Counted<T>;

  static void expect(const Measured<Num>& measured, int value, std::initializer_list<Kind> operations) {
    EXPECT_TRUE(measured.result.value() == value) << value;
    EXPECT_EQ(measured.tally, tally_of(operations)) << value;
  }
  static void expect(const Measured<bool>& measured, bool truth, std::initializer_list<Kind> operations) {
    EXPECT_EQ(measured.result, truth);
    EXPECT_EQ(measured.tally, tally_of(operations));
  }
};

// A std::function keeps this to two instantiations of `measure` for each type.
#define SCALAR(...) measure(std::function<Counted<TypeParam>()>([&] { return __VA_ARGS__; }))
#define TRUTH(...) measure(std::function<bool()>([&] { return __VA_ARGS__; }))

using Numbers = ::testing::Types<double, boost::multiprecision::mpq_rational, boost::multiprecision::cpp_rational>;
TYPED_TEST_SUITE(Operators, Numbers);

TYPED_TEST(Operators, Arithmetic) {
  const Counted<TypeParam> a = 12, b = -4;
  this->expect(SCALAR(a + b), 8, {Kind::add});
  this->expect(SCALAR(a - b), 16, {Kind::sub});
  this->expect(SCALAR(a * b), -48, {Kind::mul});
  this->expect(SCALAR(a / b), -3, {Kind::div});
  this->expect(SCALAR(-a), -12, {Kind::neg});
  this->expect(SCALAR(+a), 12, {});
  this->expect(SCALAR(abs(b)), 4, {Kind::abs});
  this->expect(SCALAR(fabs(a)), 12, {Kind::abs});
}

TYPED_TEST(Operators, LiteralsOnEitherSide) {
  const Counted<TypeParam> a = 12;
  this->expect(SCALAR(1 + a + 2.0), 15, {Kind::add, Kind::add});
  this->expect(SCALAR(20U - a - 1L), 7, {Kind::sub, Kind::sub});
  this->expect(SCALAR(0.5 * a * 3), 18, {Kind::mul, Kind::mul});
  this->expect(SCALAR(24 / a / 0.25F), 8, {Kind::div, Kind::div});
  this->expect(TRUTH(0 < a && a < 12.5), true, {Kind::compare, Kind::compare});
}

TYPED_TEST(Operators, AssignmentButNotInitialisation) {
  Counted<TypeParam> a = 12;
  this->expect(SCALAR(Counted<TypeParam>(a)), 12, {});
  this->expect(SCALAR(a = 5), 5, {Kind::assign});
  this->expect(SCALAR(a += 3), 8, {Kind::add, Kind::assign});
  this->expect(SCALAR(a -= 2), 6, {Kind::sub, Kind::assign});
  this->expect(SCALAR(a *= 4), 24, {Kind::mul, Kind::assign});
  this->expect(SCALAR(a /= 8), 3, {Kind::div, Kind::assign});
}

TYPED_TEST(Operators, SixComparisons) {
  for (const int other : {1, 2, 3}) {
    const Counted<TypeParam> a = 2, b = other;
    this->expect(TRUTH(a < b), 2 < other, {Kind::compare});
    this->expect(TRUTH(a > b), 2 > other, {Kind::compare});
    this->expect(TRUTH(a <= b), 2 <= other, {Kind::compare});
    this->expect(TRUTH(a >= b), 2 >= other, {Kind::compare});
    this->expect(TRUTH(a == b), 2 == other, {Kind::compare});
    this->expect(TRUTH(a != b), 2 != other, {Kind::compare});
  }
}

TYPED_TEST(Operators, MinMaxAndSwap) {
  Counted<TypeParam> a = 1, b = 2;
  this->expect(SCALAR(std::min(a, b)), 1, {Kind::compare});
  this->expect(SCALAR(std::max(a, b)), 2, {Kind::compare});
  this->expect(SCALAR(std::swap(a, b), a), 2, {Kind::assign, Kind::assign});
}

TYPED_TEST(Operators, InfinitiesAreBounds) {
  const Counted<TypeParam> top = std::numeric_limits<Counted<TypeParam>>::infinity(), huge = 1e300;
  this->expect(TRUTH(huge < top), true, {Kind::compare});
  this->expect(TRUTH(-top < -huge), true, {Kind::neg, Kind::neg, Kind::compare});
  this->expect(TRUTH(top == abs(-top)), true, {Kind::neg, Kind::abs, Kind::compare});
  this->expect(TRUTH(top == 0), false, {Kind::compare});
  this->expect(SCALAR(std::min<Counted<TypeParam>>(top, 3)), 3, {Kind::compare});
}

TYPED_TEST(Operators, OutcodesAndFlags) {
  Code<Counted<TypeParam>> code = 5;
  this->expect(TRUTH((code & 4) == 4), true, {Kind::code_op, Kind::code_test});
  this->expect(TRUTH((code | 2) != 7), false, {Kind::code_op, Kind::code_test});
  this->expect(TRUTH((~code ^ 1) == -5), true, {Kind::code_op, Kind::code_op, Kind::code_test});
  this->expect(TRUTH((code << 2 >> 1) == 10), true, {Kind::code_op, Kind::code_op, Kind::code_test});
  this->expect(TRUTH(case_of(code + 3) == 8), true, {Kind::code_add, Kind::code_test});
  this->expect(TRUTH(!(code = 0)), true, {Kind::code_assign, Kind::code_test});
  this->expect(TRUTH((code += 6) == 6), true, {Kind::code_add, Kind::code_assign, Kind::code_test});
  this->expect(TRUTH((code |= 1) == 7), true, {Kind::code_op, Kind::code_assign, Kind::code_test});
  this->expect(TRUTH((code &= 3) == 3), true, {Kind::code_op, Kind::code_assign, Kind::code_test});
  this->expect(TRUTH((code ^= 1) == 2), true, {Kind::code_op, Kind::code_assign, Kind::code_test});
  Flag<Counted<TypeParam>> flag = false;
  this->expect(TRUTH(static_cast<bool>(flag = true)), true, {Kind::flag_test});
}

static_assert(!std::is_constructible_v<double, Counted<double>> && !std::is_constructible_v<bool, Counted<double>>);
static_assert(!std::is_convertible_v<Code<Counted<double>>, int> &&
              !std::is_convertible_v<Flag<Counted<double>>, bool>);
static_assert(sizeof(Counted<double>) == sizeof(double));

}  // namespace
}  // namespace clipcount
