#include "runner/changes/tokens.hpp"

#include <algorithm>
#include <cctype>

namespace clipcount::analysis {
namespace {

const Strings words_of_types = split(
    "auto bool char const constexpr double enum extern float inline int long register short signed static struct "
    "typename unsigned void volatile",
    " ");
const Strings other_words_of_c = split(
    "and break case catch class continue decltype default define do else false for goto if namespace new noexcept not "
    "nullptr operator or return sizeof static_assert static_cast switch template this throw true try typedef using "
    "while",
    " ");
const Strings words_of_python = split(
    "False None True and as assert break class continue def del elif else except finally for from global if import in "
    "is lambda nonlocal not or pass raise return try while with yield",
    " ");

bool is_part_of_a_name(char character) {
  const auto byte = static_cast<unsigned char>(character);
  return std::isalnum(byte) != 0 || byte == '_' || byte >= 0x80;
}

bool is_a_digit(char character) { return std::isdigit(static_cast<unsigned char>(character)) != 0; }

std::size_t length_through(std::string_view rest, std::string_view closing, std::size_t from) {
  return std::min(rest.find(closing, from), rest.size() - closing.size()) + closing.size();
}

// 0 unless `rest` starts with one. The end of its line is no part of it.
std::size_t length_of_comment(std::string_view rest, Syntax syntax) {
  if (rest.starts_with(syntax == Syntax::like_c ? "//" : "#")) return std::min(rest.find_first_of("\r\n"), rest.size());
  return syntax == Syntax::like_c && rest.starts_with("/*") ? length_through(rest, "*/", 2) : 0;
}

std::size_t length_of_quotation(std::string_view rest, Syntax syntax) {
  const std::string three(3, rest[0]);
  if (syntax == Syntax::like_python && rest.starts_with(three)) return length_through(rest, three, 3);
  std::size_t at = 1;
  while (at < rest.size() && rest[at] != rest[0] && rest[at] != '\n') at += rest[at] == '\\' ? 2 : 1;
  return at < rest.size() && rest[at] == rest[0] ? at + 1 : std::min(at, rest.size());
}

std::size_t length_of_number(std::string_view rest) {
  const auto goes_on = [&](std::size_t at) {
    const bool is_sign_of_exponent = contains("+-", rest.substr(at, 1)) && contains("eEpP", rest.substr(at - 1, 1));
    return is_part_of_a_name(rest[at]) || rest[at] == '.' || rest[at] == '\'' || is_sign_of_exponent;
  };
  std::size_t at = 1;
  while (at < rest.size() && goes_on(at)) ++at;
  return at;
}

Token token_at(std::string_view rest, Syntax syntax) {
  const auto taking = [&](Token::Is is, std::size_t length) { return Token{is, std::string(rest.substr(0, length))}; };
  if (rest[0] == '"' || rest[0] == '\'') return taking(Token::Is::text, length_of_quotation(rest, syntax));
  if (is_a_digit(rest[0]) || (rest[0] == '.' && rest.size() > 1 && is_a_digit(rest[1])))
    return taking(Token::Is::number, length_of_number(rest));
  if (is_part_of_a_name(rest[0])) {
    Token word = taking(Token::Is::name,
                        static_cast<std::size_t>(std::ranges::find_if_not(rest, is_part_of_a_name) - rest.begin()));
    const auto is_in = [&](const Strings& words) { return std::ranges::count(words, word.text) > 0; };
    if (syntax == Syntax::like_c ? is_in(words_of_types) || is_in(other_words_of_c) : is_in(words_of_python))
      word.is = Token::Is::keyword;
    return word;
  }
  static const Strings of_both = split("<<= >>= <= >= == != += -= *= /= %= &= |= ^= << >> ->", " "),
                       of_c = split("&& || ++ -- ::", " "), of_python = split("//= // ** :=", " ");
  for (const Strings* symbols : {&of_both, syntax == Syntax::like_c ? &of_c : &of_python}) {
    for (const std::string& symbol : *symbols) {
      if (rest.starts_with(symbol)) return taking(Token::Is::symbol, symbol.size());
    }
  }
  return taking(Token::Is::symbol, 1);
}

void match_brackets(Tokens& tokens) {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    tokens[i].partner = i;
    if (tokens[i].opens()) open.push_back(i);
    if (!tokens[i].closes() || open.empty()) continue;
    std::swap(tokens[i].partner, tokens[open.back()].partner);
    open.pop_back();
  }
}

// Those of a template follow a name without a space, or the word `template`, and have only types and numbers between.
void mark_angle_brackets(Tokens& tokens) {
  for (std::size_t opening = tokens.size() - 1; opening > 0; --opening) {
    const Token& before = tokens[opening - 1];
    if (tokens[opening].text != "<" || before.is > Token::Is::keyword ||
        (before.end() != tokens[opening].offset && before.text != "template"))
      continue;
    std::size_t next = opening + 1;
    while (tokens[next].is <= Token::Is::number || tokens[next].is_among({"::", ",", "*", "&"}) ||
           (tokens[next].is == Token::Is::angle_bracket && tokens[next].text != ">>"))
      next = tokens[tokens[next].partner].text == ">>" ? tokens[next].partner : tokens[next].partner + 1;
    if (!tokens[next].is_among({">", ">>"})) continue;
    tokens[opening].is = tokens[next].is = Token::Is::angle_bracket;
    tokens[opening].partner = next;
  }
}

std::vector<Function> functions_in_braces(const Tokens& tokens) {
  std::vector<Function> functions;
  std::size_t start = 1, parameters = 0;  // of the declaration that is being read
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.is_in_macro) continue;
    if (token.text == "(") {
      if (parameters == 0 || tokens[parameters - 1].text.starts_with("__")) parameters = i;
      i = token.partner;
    } else if (token.is_among({"{", "}", ";"})) {
      if (token.text == "{" && parameters != 0 && tokens[i - 1].text != "=") {
        functions.push_back({tokens[parameters - 1].text, {std::max(start, parameters), token.partner + 1}, i});
        i = token.partner;
      }
      start = i + 1;
      parameters = 0;
    }
  }
  return functions;
}

std::vector<Function> indented_functions(const Tokens& tokens) {
  std::vector<Function> functions;
  for (std::size_t i = 1; i + 3 < tokens.size(); ++i) {
    if (tokens[i].text != "def") continue;
    std::size_t end = i + 2, body = 0;
    for (; end + 1 < tokens.size() && tokens[end].column > tokens[i].column; end = tokens[end].partner + 1) {
      if (body == 0 && tokens[end].text == ":") body = end;
    }
    if (body != 0) functions.push_back({tokens[i + 1].text, {i + 2, end}, body});
    i = end - 1;
  }
  return functions;
}

}  // namespace

bool Token::is_among(std::initializer_list<std::string_view> texts) const {
  return is != Is::text && std::ranges::count(texts, text) > 0;
}

bool is_word_of_a_type(const Token& token) {
  return token.is == Token::Is::keyword && std::ranges::count(words_of_types, token.text) > 0;
}

Tokens tokens_in(const std::string& source, Syntax syntax) {
  Tokens tokens(1);
  std::size_t line = 1, start_of_line = 0;
  bool is_in_macro = false;
  for (std::size_t at = 0, length = 0; at < source.size(); at += length) {
    const std::string_view rest = std::string_view(source).substr(at);
    length = rest.starts_with("\\\r\n") ? 3 : rest.starts_with("\\\n") ? 2 : length_of_comment(rest, syntax);
    if (length == 0 && std::isspace(static_cast<unsigned char>(rest[0])) != 0) {
      length = 1;
      is_in_macro = is_in_macro && rest[0] != '\n' && rest[0] != '\r';
    } else if (length == 0) {
      Token& token = tokens.emplace_back(token_at(rest, syntax));
      is_in_macro = is_in_macro || token.text == "#";
      token = {token.is, token.text, at, line, at - start_of_line, 0, is_in_macro};
      length = token.text.size();
    }
    for (std::size_t i = at; i < at + length; ++i) {
      if (source[i] != '\n' && (source[i] != '\r' || source[i + 1] == '\n')) continue;
      ++line;
      start_of_line = i + 1;
    }
  }
  tokens.push_back({.offset = source.size()});
  match_brackets(tokens);
  if (syntax == Syntax::like_c) mark_angle_brackets(tokens);
  return tokens;
}

std::vector<Function> functions_in(const Tokens& tokens, Syntax syntax) {
  return syntax == Syntax::like_c ? functions_in_braces(tokens) : indented_functions(tokens);
}

}  // namespace clipcount::analysis
