// A source file as names, numbers and operators. This is no parser: what it gets wrong only makes a change that fails.
#pragma once

#include <span>

#include "runner/changes/change.hpp"

namespace clipcount::analysis {

struct Token {
  enum class Is : std::uint8_t { name, keyword, number, text, symbol, angle_bracket };

  Is is = Is::symbol;
  std::string text{};
  std::size_t offset = 0, line = 0, column = 0;
  std::size_t partner = 0;   // the index of the bracket that matches it, or else its own
  bool is_in_macro = false;  // on a line for the preprocessor

  [[nodiscard]] std::size_t end() const { return offset + text.size(); }
  [[nodiscard]] bool is_among(std::initializer_list<std::string_view> texts) const;
  [[nodiscard]] bool opens() const { return is_among({"(", "[", "{"}); }
  [[nodiscard]] bool closes() const { return is_among({")", "]", "}"}); }
};

// The first and the last are empty, so that every other token has neighbours.
using Tokens = std::vector<Token>;
Tokens tokens_in(const std::string& source, Syntax syntax);

// The tokens from `first` up to `end`, which is not among them.
struct TokenRange {
  std::size_t first = 0, end = 0;
};

// A function that lies in no other.
struct Function {
  std::string name;
  TokenRange all;  // with its parameters
  std::size_t body = 0;
};

std::vector<Function> functions_in(const Tokens& tokens, Syntax syntax);

// Whether a declaration could start with this word.
bool is_word_of_a_type(const Token& token);

}  // namespace clipcount::analysis
