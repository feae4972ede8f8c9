// A script in SMT-LIB, the language that solvers share. It defines terms, and asks whether conditions can hold.
#pragma once

#include "base/number_text.hpp"
#include "base/sign_mask.hpp"
#include "base/text.hpp"

namespace clipcount::analysis {

namespace smt {

// Such as "(+ a b)".
std::string apply(std::string_view function, const Strings& arguments);
std::string number(const Rational& value);
std::string all_of(const Strings& conditions);
std::string any_of(const Strings& conditions);
std::string sum_of(const Strings& terms);
inline std::string holds_if(bool answer, const std::string& test) { return answer ? test : apply("not", {test}); }

// The sum of each coefficient times its name. The name "1" gives a constant.
std::string linear_term(const Rationals& coefficients, const Strings& names);

// That left - right has one of these signs.
std::string comparison(const std::string& left, SignMask signs, const std::string& right);

// Any text, as a name that a solver takes.
std::string symbol_for(std::string_view text);

}  // namespace smt

class SmtScript {
 public:
  void add_text(std::string_view text) { text_ += text; }
  void add_comment(const std::string& sentences);  // after an empty line

  // Each returns the name. The parameters are real numbers.
  std::string define_number(const std::string& name, const std::string& term, const std::string& remark = "");
  std::string define_condition(const std::string& name, const std::string& term, const std::string& remark = "",
                               const Strings& parameters = {});

  // The answer must be that no input in the scope meets the condition.
  void ask_if_possible(const std::string& condition);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] std::size_t questions() const { return questions_; }

 private:
  std::string text_;
  std::size_t questions_ = 0;
};

}  // namespace clipcount::analysis
