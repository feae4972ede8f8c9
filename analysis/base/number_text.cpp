#include "base/number_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

#include "base/bad_input.hpp"
#include "base/typed_lists.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::size_t longest_readable = 40;  // characters of one number

Integer power_of_ten(unsigned exponent) {
  Integer power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

class NumberReader {
 public:
  explicit NumberReader(std::string_view text) : whole_(trimmed(text)), rest_(whole_) {}

  Rational read() {
    if (const std::optional<Rational> value = hexadecimal_float()) return *value;
    Rational value = decimal();
    if (take("/")) {
      const Rational divisor = decimal();
      if (divisor == 0) throw BadInput("{} divides by zero", in_quotes(whole_));
      value /= divisor;
    }
    if (!rest_.empty()) refuse();
    return value;
  }

 private:
  // Such as -0x1.8p+900, which is how C writes a double exactly.
  [[nodiscard]] std::optional<Rational> hexadecimal_float() const {
    const bool negative = whole_.starts_with('-');
    const std::string_view text = whole_.substr(negative ? 1 : 0);
    if (!text.starts_with("0x") || text.find('p') == std::string_view::npos) return std::nullopt;
    double value = 0;
    const auto [end, error] =
        std::from_chars(text.data() + 2, text.data() + text.size(), value, std::chars_format::hex);
    if (error != std::errc() || fmt::format("{:a}", value) != text) refuse();  // so nothing was rounded
    return Rational(negative ? -value : value);
  }

  Rational decimal() {
    const bool negative = sign();
    std::string mantissa(digits());
    const std::string_view fraction = take(".") ? digits() : "";
    mantissa += fraction;
    if (mantissa.empty()) refuse();
    if (mantissa.size() > most_digits) throw BadInput("{} has more than {} digits", in_quotes(whole_), most_digits);
    mantissa.erase(0, std::min(mantissa.find_first_not_of('0'), mantissa.size() - 1));  // a leading 0 means octal

    const int shift = (take("eE") ? exponent() : 0) - static_cast<int>(fraction.size());
    const Rational scale(power_of_ten(static_cast<unsigned>(std::abs(shift))));
    const Rational digits_alone{Integer(mantissa)};
    const Rational value = shift < 0 ? digits_alone / scale : digits_alone * scale;
    return negative ? -value : value;
  }

  int exponent() {
    const bool negative = sign();
    const std::string_view text = digits();
    if (text.empty()) refuse();
    int value = 0;
    for (const char digit : text) {
      value = (value * 10) + (digit - '0');
      if (value > largest_exponent) {
        throw BadInput("{} has an exponent beyond the limit of {}", in_quotes(whole_), largest_exponent);
      }
    }
    return negative ? -value : value;
  }

  bool sign() { return !take("+") && take("-"); }

  bool take(std::string_view any_of) {
    const bool found = !rest_.empty() && any_of.find(rest_.front()) != std::string_view::npos;
    if (found) rest_.remove_prefix(1);
    return found;
  }

  std::string_view digits() {
    const std::string_view run = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    rest_.remove_prefix(run.size());
    return run;
  }

  [[noreturn]] void refuse() const {
    throw BadInput("{} is not a finite number (write it as 0.1, 1/3 or -2e3)", in_quotes(whole_));
  }

  std::string_view whole_;
  std::string_view rest_;
};

}  // namespace

Rational parse_rational(std::string_view text) { return NumberReader(text).read(); }

Rationals parse_rationals(std::string_view text, std::string_view what, const Strings& names) {
  const Strings fields = fields_for(text, what, names);
  Rationals numbers;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    try {
      numbers.push_back(parse_rational(fields[i]));
    } catch (const BadInput& error) {
      throw error.at(names[i]).at(what);
    }
  }
  return numbers;
}

Strings exact_texts(const Rationals& numbers) {
  Strings texts;
  for (const Rational& number : numbers) texts.push_back(number.str());
  return texts;
}

std::string list_text(const Rationals& numbers) {
  constexpr std::size_t worthwhile = 4;
  Strings texts = exact_texts(numbers);
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const auto places = static_cast<unsigned>(mpz_sizeinbase(numbers[i].denominator().get_mpz_t(), 2) - 1);
    const Rational scaled = numbers[i] * Rational(power_of_ten(places));
    if (scaled == 0 || scaled.denominator() != 1) continue;
    const std::string digits = scaled.str();
    const std::size_t kept = digits.find_last_not_of('0') + 1;
    const long exponent = static_cast<long>(digits.size() - kept) - static_cast<long>(places);
    std::string decimal = fmt::format("{}e{}", digits.substr(0, kept), exponent);
    if (exponent < 0 && abs(numbers[i]) * 10 >= 1) decimal = fixed_text(numbers[i], static_cast<unsigned>(-exponent));
    if (decimal.size() + worthwhile <= texts[i].size()) texts[i] = decimal;
  }
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const double nearest = texts[i].size() > longest_readable ? numbers[i].nearest_double() : 0;
    if (std::isnormal(nearest) && Rational(nearest) == numbers[i]) texts[i] = fmt::format("{:a}", nearest);
  }
  return joined(texts, ",");
}

std::string readable_text(const Rationals& numbers) {
  Strings texts = split(list_text(numbers), ",");
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (texts[i].size() <= longest_readable) continue;
    const mpf_class approximate(
        mpq_class(numbers[i].numerator(), numbers[i].denominator()));  // it may be past any double
    std::array<char, longest_readable> text{};
    gmp_snprintf(text.data(), text.size(), "about %.6Fg", approximate.get_mpf_t());
    texts[i] = text.data();
  }
  return joined(texts, ",");
}

std::string short_text(const Rational& number) {
  constexpr unsigned most_places = 6;
  if (number.denominator() == 1) return number.str();
  for (unsigned places = 1; places <= most_places; ++places) {
    if (power_of_ten(places) % number.denominator() == 0) return fixed_text(number, places);
  }
  return number.str();
}

std::string decimal_text(const Rational& number) {
  Integer rest = number.denominator();
  const auto remove = [&](int prime) {
    return mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), Integer(prime).get_mpz_t());
  };
  const auto places = static_cast<unsigned>(std::max(remove(2), remove(5)));
  return rest == 1 && places > 0 ? fixed_text(number, places) : number.str();
}

Rational rounded(const Rational& number, unsigned places) {
  const Rational scale(power_of_ten(places));
  const Rational shifted = (abs(number) * scale) + Rational(1, 2);
  return Rational(shifted.floor()) * number.sign() / scale;
}

std::string fixed_text(const Rational& number, unsigned places) {
  const Integer units = (rounded(number, places) * power_of_ten(places)).numerator();
  std::string text = fmt::format("{:0>{}}", Integer(abs(units)).get_str(), places + 1);
  if (places > 0) text.insert(text.size() - places, ".");
  return units < 0 ? "-" + text : text;
}

}  // namespace clipcount::analysis
