#include "proofs/linear_parser.hpp"

#include <array>
#include <cctype>

#include "base/bad_input.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::size_t longest_text = 4000;
constexpr int deepest_nesting = 50;

void add_multiple(LinearForm& sum, const LinearForm& form, const Rational& multiple) {
  sum.constant += form.constant * multiple;
  for (const auto& [atom, coefficient] : form.coefficients) sum.coefficients[atom] += coefficient * multiple;
}

LinearForm times(const LinearForm& form, const Rational& multiple) {
  LinearForm product;
  add_multiple(product, form, multiple);
  return product;
}

class LinearParser {
 public:
  LinearParser(std::string_view text, std::string_view what, const AtomIndexer& index_of)
      : text_(text), what_(what), index_of_(index_of) {}

  std::vector<LinearComparison> comparisons(bool several) {
    if (text_.size() > longest_text) throw BadInput("{} is longer than {} characters", what_, longest_text);
    std::vector<LinearComparison> all;
    do {
      LinearComparison& comparison = all.emplace_back();
      comparison.left = sum(0);
      comparison.allowed = relation();
      comparison.right = sum(0);
    } while (several && take(","));
    if (next() != '\0' || at_ < text_.size()) fail(at_, several ? "expected a comma or the end" : "expected the end");
    return all;
  }

 private:
  SignMask relation() {
    for (const auto& [symbol, allowed] :
         std::initializer_list<std::pair<std::string_view, SignMask>>{{"<=", negative | zero},
                                                                      {">=", positive | zero},
                                                                      {"==", zero},
                                                                      {"!=", negative | positive},
                                                                      {"<", negative},
                                                                      {">", positive},
                                                                      {"=", zero},
                                                                      {"\u2264", negative | zero},
                                                                      {"\u2265", positive | zero},
                                                                      {"\u2260", negative | positive}}) {
      if (take(symbol)) return allowed;
    }
    fail(at_, "expected one of <=, <, >=, >, == and !=");
  }

  LinearForm sum(int depth) {
    LinearForm form = product(depth);
    while (const char sign = take_operator("+-")) add_multiple(form, product(depth), sign == '-' ? -1 : 1);
    return form;
  }

  LinearForm product(int depth) {
    LinearForm form = factor(depth);
    for (next(); at_ < text_.size(); next()) {
      const std::size_t position = at_;
      const char symbol = take_operator("*/");
      if (symbol == '\0') break;
      LinearForm other = factor(depth);
      if (symbol == '*' && form.coefficients.empty()) std::swap(form, other);
      if (!other.coefficients.empty()) fail(position, "only a number can multiply or divide a count");
      if (symbol == '/' && other.constant == 0) fail(position, "division by zero");
      form = times(form, symbol == '*' ? other.constant : 1 / other.constant);
    }
    return form;
  }

  LinearForm factor(int depth) {
    if (depth > deepest_nesting) fail(at_, fmt::format("nested more than {} deep", deepest_nesting));
    if (take_operator("-") != '\0') return times(factor(depth + 1), -1);
    if (take("(")) {
      LinearForm form = sum(depth + 1);
      if (!take(")")) fail(at_, "expected )");
      return form;
    }
    const std::size_t start = at_;
    const std::string word = take_word();
    if (word.empty()) fail(start, "expected a number, a name or (");
    const bool is_name = std::isalpha(static_cast<unsigned char>(word.front())) != 0;
    const Atom atom{word, is_name ? argument() : std::nullopt};
    try {
      return is_name ? LinearForm{0, {{index_of_(atom), 1}}} : LinearForm{parse_rational(word), {}};
    } catch (const BadInput& error) {
      fail(start, error);
    }
  }

  std::string take_word() {
    const std::size_t start = at_;
    for (; at_ < text_.size(); ++at_) {
      const auto character = static_cast<unsigned char>(text_[at_]);
      const bool in_exponent = at_ > start && std::isalpha(static_cast<unsigned char>(text_[start])) == 0 &&
                               (text_[at_ - 1] == 'e' || text_[at_ - 1] == 'E') &&
                               (character == '-' || character == '+');
      if (std::isalnum(character) == 0 && character != '_' && character != '.' && !in_exponent) break;
    }
    return std::string(text_.substr(start, at_ - start));
  }

  // Anything up to the matching parenthesis, since it may be a path. Double quotes protect an unmatched one.
  std::optional<std::string> argument() {
    if (!take("(")) return std::nullopt;
    const std::size_t opening = at_ - 1;
    if (take("\"")) {
      const std::size_t start = std::exchange(at_, text_.find('"', at_));
      if (at_ == std::string_view::npos) fail(start - 1, "this quote is never closed");
      const std::string_view quoted = text_.substr(start, at_++ - start);
      if (!take(")")) fail(at_, "expected )");
      return std::string(quoted);
    }
    for (int open = 1; at_ < text_.size(); ++at_) {
      open += (text_[at_] == '(' ? 1 : 0) - (text_[at_] == ')' ? 1 : 0);
      if (open == 0) return std::string(trimmed(text_.substr(opening + 1, at_++ - opening - 1)));
    }
    fail(opening, "this ( is never closed");
  }

  char next() {
    at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
    return at_ < text_.size() ? text_[at_] : '\0';
  }

  bool take(std::string_view symbol) {
    next();
    const bool found = text_.substr(at_).starts_with(symbol);
    if (found) at_ += symbol.size();
    return found;
  }

  // One of those operators, however it is written, or '\0'.
  char take_operator(std::string_view any_of) {
    constexpr std::array<std::pair<std::string_view, char>, 8> spellings{{{"+", '+'},
                                                                          {"-", '-'},
                                                                          {"\u2212", '-'},
                                                                          {"*", '*'},
                                                                          {"\u00d7", '*'},
                                                                          {"\u00b7", '*'},
                                                                          {"/", '/'},
                                                                          {"\u00f7", '/'}}};
    for (const auto& [spelling, symbol] : spellings) {
      if (any_of.find(symbol) != std::string_view::npos && take(spelling)) return symbol;
    }
    return '\0';
  }

  [[noreturn]] void fail(std::size_t position, const std::string& problem) const {
    fail(position, BadInput("{}", problem));
  }

  [[noreturn]] void fail(std::size_t position, const BadInput& error) const {
    const std::size_t column = width_of(printable(text_.substr(0, position)));
    throw error.at(fmt::format("{}, position {}", what_, column + 1))
        .with_details({"  " + printable(text_), std::string(column + 2, ' ') + "^"});
  }

  std::string_view text_;
  std::string_view what_;
  const AtomIndexer& index_of_;
  std::size_t at_ = 0;
};

}  // namespace

std::vector<LinearComparison> parse_comparisons(std::string_view text, std::string_view what, bool several,
                                                const AtomIndexer& index_of) {
  return LinearParser(text, what, index_of).comparisons(several);
}

}  // namespace clipcount::analysis
