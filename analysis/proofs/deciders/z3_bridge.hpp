// Exact numbers and signs, to and from Z3.
#pragma once

#include <string>
#include <vector>
#include <z3++.h>

#include "base/rational.hpp"
#include "base/sign_mask.hpp"

namespace clipcount::analysis {

inline z3::expr to_z3(z3::context& context, const Rational& number) { return context.real_val(number.str().c_str()); }

// An irrational number comes back as a close rational.
inline Rational from_z3(const z3::expr& number) {
  constexpr unsigned digits = 40;
  const mpq_class read(
      Z3_get_numeral_string(number.ctx(), number.is_algebraic() ? number.algebraic_upper(digits) : number));
  return {read.get_num(), read.get_den()};
}

// A whole SMT-LIB file. `comment` says what the variables are.
inline std::string smt_lib_query(const std::string& logic, const std::string& comment,
                                 const std::vector<z3::expr>& variables, const z3::expr_vector& assertions) {
  std::string text = "; " + comment + "\n(set-logic " + logic + ")\n(set-info :status unsat)\n";
  for (const z3::expr& variable : variables) text += "(declare-const " + variable.to_string() + " Real)\n";
  for (const z3::expr& assertion : assertions) text += "(assert " + assertion.to_string() + ")\n";
  return text + "(check-sat)\n";
}

// Z3's handler for Ctrl-C is one for the whole process, so solvers on different threads must not install it.
inline void leave_interrupts_alone(z3::solver& solver) { solver.set("ctrl_c", false); }

inline z3::expr sign_is_one_of(SignMask allowed, const z3::expr& is_zero, const z3::expr& is_negative) {
  z3::expr holds = is_zero.ctx().bool_val(false);
  if ((allowed & negative) != 0) holds = holds || (!is_zero && is_negative);
  if ((allowed & zero) != 0) holds = holds || is_zero;
  if ((allowed & positive) != 0) holds = holds || (!is_zero && !is_negative);
  return holds;
}

inline z3::expr sign_is_one_of(SignMask allowed, const z3::expr& value) {
  switch (allowed) {
    case negative: return value < 0;
    case zero: return value == 0;
    case positive: return value > 0;
    case negative | zero: return value <= 0;
    case positive | zero: return value >= 0;
    case negative | positive: return value != 0;
    default: return value.ctx().bool_val(allowed == any_sign);
  }
}

}  // namespace clipcount::analysis
