// Reads comparisons of linear expressions: the syntax that claims and assumptions share.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/number_text.hpp"
#include "base/sign_mask.hpp"

namespace clipcount::analysis {

// `name` or `name(argument)`.
struct Atom {
  std::string name;
  std::optional<std::string> argument;
};

struct LinearForm {
  Rational constant;
  std::map<std::size_t, Rational> coefficients;  // by the index that the atom was given
};

struct LinearComparison {
  LinearForm left;
  LinearForm right;
  SignMask allowed = 0;  // for left - right
};

// Gives an atom its index, or throws BadInput.
using AtomIndexer = std::function<std::size_t(const Atom&)>;

// One comparison, or with `several`, a comma-separated list. An error names `what` and points at the position.
std::vector<LinearComparison> parse_comparisons(std::string_view text, std::string_view what, bool several,
                                                const AtomIndexer& index_of);

}  // namespace clipcount::analysis
