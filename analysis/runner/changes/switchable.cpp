#include "runner/changes/switchable.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace clipcount::analysis {
namespace {

// Each change is written under a file name of its own, which a compiler then gives with its errors.
constexpr std::string_view name_of_a_change = "clipcount-change-";

class PartFinder {
 public:
  explicit PartFinder(const Tokens& tokens) : tokens_(tokens) {}

  std::vector<SwitchablePart> in_all_functions() {
    for (const Function& function : functions_in(tokens_, Syntax::like_c)) read_block(function.body);
    return parts_;
  }

 private:
  using Is = SwitchablePart::Is;

  // The first such token outside brackets, or else `end`.
  [[nodiscard]] std::size_t find(std::string_view text, TokenRange range) const {
    while (range.first < range.end && tokens_[range.first].text != text)
      range.first = std::max(range.first, tokens_[range.first].partner) + 1;
    return std::min(range.first, range.end);
  }

  [[nodiscard]] TokenRange inside(std::size_t bracket) const { return {bracket + 1, tokens_[bracket].partner}; }

  [[nodiscard]] bool has(TokenRange range, const std::function<bool(const Token&)>& is_wanted) const {
    return range.first < range.end &&
           std::ranges::any_of(std::span(tokens_).subspan(range.first, range.end - range.first), is_wanted);
  }

  void read_block(std::size_t brace) {
    for (auto [at, end] = inside(brace); at < end;) at = after_start_of_statement({at, end});
  }

  // The head of an `if` or a loop is read by itself, and its body as the next statement.
  std::size_t after_start_of_statement(TokenRange rest) {
    const std::size_t at = rest.first;
    const Token& first = tokens_[at];
    if (first.is_in_macro || first.is_among({"{", "}", ";", "else", "do", "try"})) return at + 1;
    if (first.is_among({"case", "default"}) || tokens_[at + 1].text == ":") return find(":", rest) + 1;
    if (first.is_among({"if", "while", "switch", "for", "catch"})) {
      const std::size_t bracket = find("(", rest);
      if (bracket == at + 1 && first.text != "catch") read_head(first, inside(bracket));
      return std::max(bracket, tokens_[bracket].partner) + 1;
    }
    const std::size_t semicolon = find(";", rest);
    if (is_a_declaration(at)) {
      read_declaration({at, semicolon});
    } else if (semicolon < rest.end && !first.is_among({"using", "typedef", "static_assert", "template", "class"})) {
      add(Is::statement, {at, semicolon + 1});
    }
    return semicolon + 1;
  }

  void read_head(const Token& keyword, TokenRange head) {
    for (std::size_t clause = 0; head.first < head.end; ++clause) {
      const TokenRange range{head.first, find(";", head)};
      head.first = range.end + 1;
      const bool is_the_test = keyword.text == "for" ? clause == 1 : range.end == head.end;
      if (is_a_declaration(range.first)) {
        read_declaration(range);
      } else {
        add(is_the_test && keyword.text != "switch" ? Is::condition : Is::value, range);
      }
    }
  }

  // It starts with a type, which a name follows.
  [[nodiscard]] bool is_a_declaration(std::size_t at) const {
    if (tokens_[at].is != Token::Is::name) return is_word_of_a_type(tokens_[at]);
    while (tokens_[at + 1].text == "::" || tokens_[at + 1].is == Token::Is::angle_bracket)
      at = std::min(tokens_[at + 1].text == "::" ? at + 2 : tokens_[at + 1].partner, tokens_.size() - 2);
    const bool is_indirect = tokens_[at + 1].is_among({"*", "&", "&&"});
    if (is_indirect) return at + 3 < tokens_.size() && tokens_[at + 3].is_among({"=", ":"});
    return tokens_[at + 1].is == Token::Is::name || is_word_of_a_type(tokens_[at + 1]);
  }

  // A constant that is given by numbers alone may be the size of an array, or a `case`.
  void read_declaration(TokenRange whole) {
    const auto has_word = [&](std::string_view word) { return find(word, whole) < whole.end; };
    const bool is_fixed = has_word("static") || has_word("constexpr") || has_word("enum"), is_const = has_word("const");
    for (TokenRange rest = whole; rest.first < rest.end;) {
      const TokenRange one{rest.first, find(",", rest)};
      rest.first = one.end + 1;
      const std::size_t equals = find("=", one);
      const TokenRange value{equals < one.end ? equals + 1 : std::min(find("{", one), find("(", one)), one.end};
      const bool is_a_list = tokens_[value.first].text == "{" || equals == one.end;
      if (is_fixed ||
          (is_const && !is_a_list && !has(value, [](const Token& each) { return each.is == Token::Is::name; }))) {
        read_lambdas(value);
      } else if (is_a_list && value.first < value.end) {
        read_list(value.first);
      } else {
        add(find("&", {one.first, equals}) < equals ? Is::reference : Is::value, value);
      }
    }
  }

  void read_list(std::size_t bracket) {
    for (TokenRange rest = inside(bracket); rest.first < rest.end;) {
      TokenRange item{rest.first, find(",", rest)};
      rest.first = item.end + 1;
      if (tokens_[item.first].text == ".") item.first = find("=", item) + 1;  // it names its member
      if (item.first < item.end) tokens_[item.first].text == "{" ? read_list(item.first) : add(Is::value, item);
    }
  }

  // Returns whether there are any.
  bool read_lambdas(TokenRange range) {
    bool has_any = false;
    for (std::size_t at = range.first; at < range.end; ++at) {
      if (tokens_[at].text != "{" || !has(inside(at), [](const Token& each) { return each.text == ";"; })) continue;
      read_block(at);
      at = tokens_[at].partner;
      has_any = true;
    }
    return has_any;
  }

  void add(Is is, TokenRange range) {
    if (range.first < range.end && !read_lambdas(range) && !has(range, &Token::is_in_macro))
      parts_.push_back({is, range});
  }

  const Tokens& tokens_;
  std::vector<SwitchablePart> parts_;
};

// `text` is the part as it is, and starts at `offset`.
std::string with_alternatives(SwitchablePart::Is is, const std::string& text, std::size_t offset,
                              const Changes& changes) {
  using enum SwitchablePart::Is;
  const auto wrapped = [&](const std::string& code) {
    if (is == statement) return "{ " + code + " }";
    return is == condition ? "((" + code + ") ? 1 : 0)" : "(" + code + ")";
  };
  std::string alternatives;
  for (std::size_t number = 0; number < changes.size(); ++number) {
    if (changes[number].offset < offset || changes[number].offset >= offset + text.size()) continue;
    const std::string changed = wrapped(changes[number].made_in(text, offset));
    alternatives += fmt::format("\n#line 1 \"{}{}\"\n", name_of_a_change, number);
    alternatives += is == statement ? fmt::format("if (CLIPCOUNT_CHANGE == {}) {} else", number, changed)
                                    : fmt::format("CLIPCOUNT_CHANGE == {} ? {}{} :", number,
                                                  is == value ? "(__typeof__(" + text + "))" : "", changed);
  }
  if (alternatives.empty()) return text;
  const std::string all = alternatives + "\n#line 1 \"clipcount-unchanged\"\n" + wrapped(text);
  return is == statement ? "{" + all + "}" : "(" + all + ")";
}

}  // namespace

std::vector<SwitchablePart> switchable_parts(const Tokens& tokens) { return PartFinder(tokens).in_all_functions(); }

std::string source_with(const Changes& changes, const std::string& source) {
  if (changes.size() == 1) return changes.front().made_in(source);
  std::string copy = R"(#ifdef __cplusplus
extern "C" int clipcount_change();
#define CLIPCOUNT_CHANGE (__builtin_is_constant_evaluated() ? -1 : clipcount_change())
#else
int clipcount_change(void);
#define CLIPCOUNT_CHANGE clipcount_change()
#endif
)";
  const Tokens tokens = tokens_in(source, Syntax::like_c);
  std::size_t copied = 0;
  for (const auto& [is, range] : switchable_parts(tokens)) {
    const std::size_t start = tokens[range.first].offset, end = tokens[range.end - 1].end();
    copy += source.substr(copied, start - copied);
    copy += with_alternatives(is, source.substr(start, end - start), start, changes);
    copied = end;
  }
  return copy + source.substr(copied);
}

// An error elsewhere, as in what a lambda captures, still quotes the name that it is about.
std::vector<std::size_t> changes_blamed_in(const std::string& compilers_output, const Changes& changes) {
  const Strings parts = split(compilers_output, name_of_a_change);
  std::vector<std::size_t> numbers;
  for (const std::string& part : std::span(parts).subspan(1))
    numbers.push_back(std::strtoul(part.c_str(), nullptr, 10));
  if (!numbers.empty()) return numbers;
  for (std::size_t number = 0; number < changes.size(); ++number) {
    if (contains(compilers_output, "'" + changes[number].to + "'")) numbers.push_back(number);
  }
  return numbers;
}

}  // namespace clipcount::analysis
