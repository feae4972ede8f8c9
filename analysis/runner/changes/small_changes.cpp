#include "runner/changes/small_changes.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cstring>
#include <fmt/format.h>
#include <map>

#include "base/files.hpp"
#include "runner/changes/switchable.hpp"

namespace clipcount::analysis {
namespace {

using Likeness = SmallChange::Likeness;

// Each is what may be changed, and then the close, the related and the far changes.
constexpr std::array<std::array<const char*, 4>, 41> replacements{{
    {"<", "<= > >=", "== !=", ""},  {"<=", "< >= >", "== !=", ""}, {">", ">= < <=", "== !=", ""},
    {">=", "> <= <", "== !=", ""},  {"==", "!=", "<= >= < >", ""}, {"!=", "==", "< > <= >=", ""},
    {"+", "-", "* /", "|"},         {"-", "+", "* /", ""},         {"*", "/", "+ -", ""},
    {"/", "*", "+ -", ""},          {"//", "/", "*", ""},          {"+=", "-=", "= *=", "|="},
    {"-=", "+=", "= /=", ""},       {"*=", "/=", "= +=", ""},      {"/=", "*=", "= -=", ""},
    {"=", "", "+= -= |=", "*= /="}, {"|=", "&= =", "^= +=", ""},   {"&=", "|=", "= ^=", ""},
    {"^=", "|=", "= &=", ""},       {"&", "|", "^ ==", "&&"},      {"|", "&", "^ +", "||"},
    {"^", "| &", "", ""},           {"&&", "||", "&", ""},         {"||", "&&", "|", ""},
    {"and", "or", "&", ""},         {"or", "and", "|", ""},        {"<<", ">>", "", ""},
    {">>", "<<", "", ""},           {"++", "--", "", ""},          {"--", "++", "", ""},
    {"true", "false", "", ""},      {"false", "true", "", ""},     {"True", "False", "", ""},
    {"False", "True", "", ""},      {"break", "continue", "", ""}, {"continue", "break", "", ""},
    {"elif", "if", "", ""},         {"floor", "ceil", "", ""},     {"ceil", "floor", "", ""},
    {"any", "all", "", ""},         {"all", "any", "", ""},
}};

std::string with_min_and_max_exchanged(const std::string& name) {
  for (const auto& [one, other] : {std::pair("min", "max"), {"Min", "Max"}, {"MIN", "MAX"}}) {
    if (contains(name, one)) return boost::replace_first_copy(name, one, other);
    if (contains(name, other)) return boost::replace_first_copy(name, other, one);
  }
  return name;
}

// Such as x1 and y1, xmin and xmax, or LEFT and TOP.
bool are_siblings(const std::string& a, const std::string& b) {
  const auto is_in_capitals = [](const std::string& name) {
    return name.size() > 1 && std::ranges::none_of(name, [](unsigned char each) { return std::islower(each) != 0; });
  };
  std::size_t differences = 0;
  for (std::size_t i = 0; i < a.size() && a.size() == b.size(); ++i) differences += a[i] != b[i] ? 1 : 0;
  return differences == 1 || with_min_and_max_exchanged(a) == b || (is_in_capitals(a) && is_in_capitals(b));
}

class ChangeLister {
 public:
  ChangeLister(std::string file, Syntax syntax)
      : file_(std::move(file)),
        source_(read_text_file(file_)),
        syntax_(syntax),
        tokens_(tokens_in(source_, syntax)),
        is_switchable_(tokens_.size(), syntax == Syntax::like_python) {
    if (syntax == Syntax::like_python) return;
    for (const auto& [is, range] : switchable_parts(tokens_)) {
      for (std::size_t at = range.first; at < range.end; ++at) is_switchable_[at] = true;
    }
  }

  std::vector<SmallChange> list(const std::set<std::size_t>& lines, const std::string& entry) {
    const std::vector<Function> all = functions_in(tokens_, syntax_);
    const std::vector<Function> reached = reached_among(all, lines, entry);
    const std::vector<TokenRange> definitions = definitions_used(all);
    for (const TokenRange& definition : definitions) {
      for (std::size_t at = definition.first; at < definition.end; ++at) {
        if (tokens_[at].is == Token::Is::name && tokens_[at + 1].text != "(") shared_names_.push_back(at);
      }
    }
    for (const Function& function : reached) {
      for (std::size_t at = function.all.first; at < function.all.end; ++at) {
        if (is_a_member(at) || (tokens_[at].is == Token::Is::name && tokens_[at + 1].text == "("))
          shared_names_.push_back(at);
      }
    }
    for (const Function& function : reached) add_all_in(function.all, function.body + 1);
    for (const TokenRange& definition : definitions) add_all_in(definition, definition.first);
    return changes_;
  }

 private:
  std::vector<Function> reached_among(std::vector<Function> rest, const std::set<std::size_t>& lines,
                                      const std::string& entry) {
    std::vector<Function> reached;
    names_used_ = {entry};
    const auto is_reached = [&](const Function& function) {
      const auto line = lines.lower_bound(tokens_[function.all.first].line);
      return names_used_.contains(function.name) ||
             (line != lines.end() && *line <= tokens_[function.all.end - 1].line);
    };
    for (auto next = rest.begin(); (next = std::ranges::find_if(rest, is_reached)) != rest.end(); rest.erase(next)) {
      reached.push_back(*next);
      for (std::size_t at = next->all.first; at < next->all.end; ++at) {
        if (tokens_[at].is == Token::Is::name) names_used_.insert(tokens_[at].text);
      }
    }
    return reached;
  }

  // The lines outside functions that give a value to a name which is used, and the macros of such names.
  [[nodiscard]] std::vector<TokenRange> definitions_used(const std::vector<Function>& functions) const {
    std::vector<TokenRange> definitions;
    auto function = functions.begin();
    for (std::size_t first = 1, end = 1; first + 1 < tokens_.size(); first = end) {
      if (function != functions.end() && first >= function->all.first) {
        end = std::max(first, (function++)->all.end);
        continue;
      }
      const std::size_t limit = function == functions.end() ? tokens_.size() - 1 : function->all.first;
      const auto goes_on = [&] {
        return tokens_[end].line == tokens_[first].line || (tokens_[end].is_in_macro && tokens_[end].text != "#");
      };
      bool is_used = false;
      for (; end < limit && goes_on(); ++end) {
        const bool is_defined = tokens_[end - 1].text == "define" || tokens_[end + 1].is_among({"=", "[", ":"});
        is_used = is_used || (is_defined && names_used_.contains(tokens_[end].text));
      }
      if (is_used) definitions.push_back({first, end});
    }
    return definitions;
  }

  void add_all_in(TokenRange scope, std::size_t first) {
    for (std::size_t at = first; at < scope.end; ++at) {
      const Token& token = tokens_[at];
      const bool is_declared = !is_switchable_[at] && !token.is_in_macro && tokens_[at - 1].text != "case";
      if (token.is == Token::Is::number) add_numbers(at);
      if (is_declared || token.is == Token::Is::angle_bracket || token.is == Token::Is::text) continue;
      if (token.is == Token::Is::name && tokens_[at - 1].text != "define") add_names(at, scope);
      if (!token.is_in_macro || token.is != Token::Is::name) add_operators(at);
      add_exchange(at);
      add_sign(at);
    }
  }

  void add(TokenRange range, std::string to, Likeness likeness) {
    const Token &first = tokens_[range.first], &last = tokens_[range.end - 1];
    if (first.line != last.line || to == text_of(range) || !listed_.emplace(first.offset, text_of(range), to).second)
      return;
    changes_.push_back(
        {{{file_, first.line}, first.offset, text_of(range), std::move(to)}, likeness, is_switchable_[range.first]});
  }

  [[nodiscard]] std::string text_of(TokenRange range) const {
    return source_.substr(tokens_[range.first].offset, tokens_[range.end - 1].end() - tokens_[range.first].offset);
  }

  [[nodiscard]] bool is_a_member(std::size_t at) const { return tokens_[at - 1].is_among({".", "->"}); }

  // The bracket of a cast ends no value.
  [[nodiscard]] bool ends_a_value(std::size_t at) const {
    const Token& token = tokens_[at];
    if (token.closes()) return token.text != ")" || !is_word_of_a_type(tokens_[at - 1]);
    return token.is == Token::Is::name || token.is == Token::Is::number || token.is_among({"++", "--"});
  }

  [[nodiscard]] bool is_between_values(std::size_t at) const {
    return ends_a_value(at - 1) && !tokens_[at + 1].closes();
  }

  void add_operators(std::size_t at) {
    const Token& token = tokens_[at];
    if (token.is == Token::Is::symbol && !is_between_values(at) && !token.is_among({"++", "--"})) return;
    for (const auto& row : replacements) {
      for (std::size_t column = 1; token.text == row[0] && column < row.size(); ++column) {
        for (const std::string& other : split(row[column], " ")) {
          if (!other.empty()) add({at, at + 1}, other, static_cast<Likeness>(column - 1));
        }
      }
    }
  }

  // A whole number keeps its ending, such as .0f.
  void add_numbers(std::size_t at) {
    const std::string& text = tokens_[at].text;
    const int base = text.starts_with("0x") ? 16 : text.starts_with("0b") ? 2 : 10;
    char* ending = nullptr;
    const long value = std::strtol(text.c_str() + (base == 10 ? 0 : 2), &ending, base);
    if (std::strpbrk(ending, "123456789") != nullptr || value > 1'000'000)
      return add({at, at + 1}, "0", Likeness::close);
    const auto add_each = [&](std::initializer_list<long> others, Likeness likeness) {
      for (const long other : others) {
        const std::string digits = base == 16  ? fmt::format("0x{:x}", other)
                                   : base == 2 ? fmt::format("0b{:04b}", other)
                                               : std::to_string(other);
        if (other != value && (other >= 0 || (base == 10 && !tokens_[at - 1].is_among({"-", "+"}))))
          add({at, at + 1}, digits + ending, likeness);
      }
    };
    add_each({value - 1, value + 1, 0, 1, 2 * value, value / 2}, Likeness::close);
    add_each({2, 3, 4, 8, value - 2, value + 2}, is_switchable_[at] ? Likeness::related : Likeness::far);
  }

  // How a name is used here, such as "[" for an array. Another name can stand in only if it is used so too.
  [[nodiscard]] std::string use_of(std::size_t at) const {
    if (is_a_member(at)) return tokens_[at + 1].text == "(" ? "method" : "member";
    const Token& next = tokens_[at + 1];
    if (next.is_among({"(", "[", ".", "->", "::", "{"}) || next.is == Token::Is::angle_bracket) return next.text;
    if (syntax_ == Syntax::like_c && next.text == "=" && tokens_[at + 2].text == "[") return "(";  // it names a lambda
    if (next.is == Token::Is::name && next.line == tokens_[at].line) return "type";
    if (!is_switchable_[at] && !next.is_in_macro && next.is_among({"&", "*", "&&"})) return "type";
    const bool is_pointed_at = tokens_[at - 1].text == "*" && (!is_switchable_[at] || !ends_a_value(at - 2));
    return is_pointed_at && syntax_ == Syntax::like_c ? "*" : "";
  }

  // Those that are mentioned before this token, in a block that has not ended. Python has no such blocks.
  [[nodiscard]] std::vector<std::size_t> names_in_reach(std::size_t at, TokenRange scope) const {
    std::vector<std::size_t> names = shared_names_;
    for (std::size_t other = syntax_ == Syntax::like_c ? at : scope.end; other-- > scope.first;) {
      if (tokens_[other].text == "}" && syntax_ == Syntax::like_c) {
        other = tokens_[other].partner;
        if (tokens_[other - 1].text == ")") other = tokens_[other - 1].partner;  // a lambda's parameters end with it
      }
      if (tokens_[other].is == Token::Is::name) names.push_back(other);
    }
    return names;
  }

  void add_names(std::size_t at, TokenRange scope) {
    const std::string &name = tokens_[at].text, use = use_of(at);
    if (use == "type" || use == "::" || use == "<" || use == "{") return;
    if (use == "(" || use == "member") add({at, at + 1}, with_min_and_max_exchanged(name), Likeness::close);
    std::map<std::string, Likeness> others;
    for (const std::size_t other : names_in_reach(at, scope)) {
      const bool is_near =
          std::max(tokens_[other].line, tokens_[at].line) - std::min(tokens_[other].line, tokens_[at].line) <= 1;
      const Likeness likeness = are_siblings(name, tokens_[other].text) ? Likeness::close
                                : is_near                               ? Likeness::related
                                                                        : Likeness::far;
      if (use_of(other) != use || (use == "(" && likeness == Likeness::far && !is_switchable_[at])) continue;
      Likeness& best = others.try_emplace(tokens_[other].text, likeness).first->second;
      best = std::min(best, likeness);
    }
    for (const auto& [other, likeness] : others) add({at, at + 1}, other, likeness);
  }

  // A sign or a negation is taken away, or put in.
  void add_sign(std::size_t at) {
    const Token &token = tokens_[at], &before = tokens_[at - 1];
    if (token.is_among({"!", "not", "~"}) || (token.text == "-" && !ends_a_value(at - 1)))
      return add({at, at + 2}, tokens_[at + 1].text, Likeness::close);
    const bool starts_a_value = (token.is == Token::Is::name || token.is_among({"(", "*"})) && !ends_a_value(at - 1);
    if (!starts_a_value || !is_switchable_[at]) return;
    const bool follows_if = before.is_among({"if", "elif", "while"}) && syntax_ == Syntax::like_python;
    const bool opens_a_test = before.text == "(" && tokens_[at - 2].is_among({"if", "while"});
    if (follows_if || opens_a_test || before.is_among({"&&", "||", "and", "or"}))
      add({at, at + 1}, (syntax_ == Syntax::like_c ? "!" : "not ") + token.text, Likeness::related);
    if (before.is_among({"=", "(", ",", "{", "[", "<", ">", "<=", ">=", "/", "?", "return", "in"}))
      add({at, at + 1}, "-" + token.text, Likeness::related);
  }

  // Whether the token belongs to an operand of a `/`, a `-` or a comma.
  [[nodiscard]] bool is_in_operand_of(const Token& symbol, std::size_t at) const {
    const Token& token = tokens_[at];
    if (token.line != symbol.line || !is_switchable_[at]) return false;
    if (token.is == Token::Is::name || token.is == Token::Is::number || token.is_among({".", "->", "::"})) return true;
    if (token.is_among({"*", "-", "&"}) && !ends_a_value(at - 1)) return true;
    return (symbol.text != "/" && token.is_among({"*", "/"})) || (symbol.text == "," && token.is_among({"+", "-"}));
  }

  void add_exchange(std::size_t at) {
    const Token& symbol = tokens_[at];
    if (!symbol.is_among({"-", "/", ","}) || !is_between_values(at)) return;
    const auto is_head = [&](std::size_t bracket) {
      return tokens_[bracket - 1].is_among({"if", "while", "for"}) && syntax_ == Syntax::like_c;
    };
    std::size_t first = at, end = at + 1;
    while (is_in_operand_of(symbol, first - 1) ||
           (tokens_[first - 1].is_among({")", "]"}) && tokens_[first - 1].line == symbol.line &&
            !is_head(tokens_[first - 1].partner)))
      first = std::min(first - 1, tokens_[first - 1].partner);
    while (is_in_operand_of(symbol, end) || (tokens_[end].is_among({"(", "["}) && tokens_[end].line == symbol.line))
      end = tokens_[end].partner + 1;
    if (first == at || end == at + 1) return;
    const std::string between = source_.substr(tokens_[at - 1].end(), tokens_[at + 1].offset - tokens_[at - 1].end());
    const std::string left = text_of({first, at});
    add({first, end},
        text_of({at + 1, end}) + between + (between.ends_with(' ') || !left.starts_with('*') ? "" : " ") + left,
        symbol.text == "," ? Likeness::related : Likeness::close);
  }

  std::string file_, source_;
  Syntax syntax_;
  Tokens tokens_;
  std::vector<bool> is_switchable_;        // of each token
  std::set<std::string> names_used_;       // in the functions that are reached
  std::vector<std::size_t> shared_names_;  // the tokens of names that any function may use
  std::set<std::tuple<std::size_t, std::string, std::string>> listed_;
  std::vector<SmallChange> changes_;
};

}  // namespace

std::vector<SmallChange> small_changes_in(const std::string& file, Syntax syntax, const std::set<std::size_t>& lines,
                                          const std::string& entry) {
  return ChangeLister(file, syntax).list(lines, entry);
}

}  // namespace clipcount::analysis
