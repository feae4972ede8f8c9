#include "studies/certificate/smt_script.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {

namespace smt {
namespace {

std::string joined_by(std::string_view function, const Strings& arguments, const char* if_none) {
  return arguments.empty() ? if_none : arguments.size() == 1 ? arguments.front() : apply(function, arguments);
}

}  // namespace

std::string apply(std::string_view function, const Strings& arguments) {
  return arguments.empty() ? std::string(function) : fmt::format("({} {})", function, joined(arguments, " "));
}

std::string number(const Rational& value) {
  if (value < 0) return apply("-", {number(-value)});
  return joined_by("/", split(value.str(), "/"), "");
}

std::string all_of(const Strings& conditions) { return joined_by("and", conditions, "true"); }
std::string any_of(const Strings& conditions) { return joined_by("or", conditions, "false"); }
std::string sum_of(const Strings& terms) { return joined_by("+", terms, "0"); }

std::string linear_term(const Rationals& coefficients, const Strings& names) {
  Strings terms;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string times = number(coefficients[i]);
    if (times != "0")
      terms.push_back(times == "1" ? names[i] : names[i] == "1" ? times : apply("*", {times, names[i]}));
  }
  return sum_of(terms);
}

std::string comparison(const std::string& left, SignMask signs, const std::string& right) {
  constexpr std::array by_signs{"", "<", "=", "<=", ">", "distinct", ">="};
  return signs == any_sign ? "true" : signs == 0 ? "false" : apply(by_signs.at(signs), {left, right});
}

std::string symbol_for(std::string_view text) {
  constexpr std::size_t longest = 40;
  std::string symbol;
  for (const char each : text.substr(0, longest))
    symbol += std::isalnum(static_cast<unsigned char>(each)) != 0 || each == '-' ? each : '_';
  return symbol.empty() || std::isalpha(static_cast<unsigned char>(symbol.front())) == 0 ? "_" + symbol : symbol;
}

}  // namespace smt

namespace {

std::string remark_after_a_command(const std::string& remark) {
  return remark.empty() ? "\n" : " ; " + printable(remark) + "\n";
}

}  // namespace

void SmtScript::add_comment(const std::string& sentences) {
  constexpr std::size_t width = 118;
  std::string line = "\n;";
  for (const std::string& word : split(printable(sentences), " ")) {
    if (line.size() + word.size() > width) text_ += std::exchange(line, "\n;");
    line += " " + word;
  }
  text_ += line + "\n";
}

std::string SmtScript::define_number(const std::string& name, const std::string& term, const std::string& remark) {
  text_ += fmt::format("(define-fun {} () Real {}){}", name, term, remark_after_a_command(remark));
  return name;
}

std::string SmtScript::define_condition(const std::string& name, const std::string& term, const std::string& remark,
                                        const Strings& parameters) {
  const Strings typed = texts_of(parameters, [](const std::string& each) { return smt::apply(each, {"Real"}); });
  text_ +=
      fmt::format("(define-fun {} ({}) Bool {}){}", name, joined(typed, " "), term, remark_after_a_command(remark));
  return name;
}

void SmtScript::ask_if_possible(const std::string& condition) {
  text_ += fmt::format("(assert in_scope) (assert {}) (check-sat) (reset-assertions)\n", condition);
  ++questions_;
}

}  // namespace clipcount::analysis
