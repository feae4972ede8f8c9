#include "studies/certificate/tree_in_smt.hpp"

#include <fmt/format.h>

#include "base/number_text.hpp"
#include "base/source_text.hpp"

namespace clipcount::analysis {
namespace {

std::string place_and_source(const std::string& place) {
  constexpr std::size_t longest = 100;
  return place.empty() ? "" : short_name_of(place) + "  " + first_characters(source_at(place), longest);
}

}  // namespace

TreeInSmt::TreeInSmt(SmtScript& script, const RunTree& tree, std::string prefix, const Strings& input)
    : tree_(tree), prefix_(std::move(prefix)) {
  define_values(script, input);
  for (std::size_t i = 0; i < tree.tests.size(); ++i) {
    const auto& [relation, left, right, place] = tree.tests[i];
    const std::string function = relation == "==" ? "=" : relation == "!=" ? "distinct" : relation;
    script.define_condition(test(i), smt::apply(function, {values_[left], values_[right]}), place_and_source(place));
  }
  define_branches(script);
}

std::string TreeInSmt::test(std::size_t index) const { return fmt::format("{}.test{}", prefix_, index + 1); }

std::string TreeInSmt::reaches(std::size_t node) const {
  return fmt::format("{}.{}{}", prefix_, tree_.nodes[node].test ? "node" : "leaf", node);
}

void TreeInSmt::define_values(SmtScript& script, const Strings& input) {
  values_ = input;
  std::map<std::string, std::size_t> uses;  // of each name
  for (const auto& [formula, name, place] : std::span(tree_.values).subspan(input.size())) {
    const Strings operands = texts_of(formula.operands, [&](std::size_t index) { return values_[index]; });
    if (operands.empty()) {
      values_.push_back(formula.text.ends_with("inf") ? "" : smt::number(parse_rational(formula.text)));
      continue;
    }
    const std::string term = formula.text == "abs" ? fmt::format("(ite (< {0} 0) (- {0}) {0})", operands.front())
                                                   : smt::apply(formula.text, operands);
    const bool is_usual = !name.empty() && !contains(name, "v");  // v1 and its like differ from run to run
    const std::string stem = !is_usual ? "v" : name.starts_with('-') ? "minus_" + name.substr(1) : name;
    const std::size_t use = ++uses[stem];
    values_.push_back(script.define_number(
        fmt::format("{}.{}{}", prefix_, smt::symbol_for(stem), use > 1 || !is_usual ? fmt::format("_{}", use) : ""),
        term, place_and_source(place)));
  }
}

void TreeInSmt::define_branches(SmtScript& script) {
  script.define_condition(reaches(0), "true");
  for (std::size_t index = 0; index < tree_.nodes.size(); ++index) {
    const RunTree::Node& node = tree_.nodes[index];
    if (!node.test) continue;
    for (const bool answer : {true, false}) {
      const std::optional<std::size_t> next = node.next.at(answer ? 1 : 0);
      if (!next) left_out_.push_back(fmt::format("{}.left_out{}", prefix_, index));
      script.define_condition(next ? reaches(*next) : left_out_.back(),
                              smt::all_of({reaches(index), smt::holds_if(answer, test(*node.test))}));
    }
  }
}

void TreeInSmt::ask_if_it_is_whole(SmtScript& script) const {
  script.add_comment(fmt::format("No input takes a branch of {} that is left out.", prefix_));
  for (const std::string& branch : left_out_) script.ask_if_possible(branch);
  script.add_comment("No input divides by zero.");
  Strings ends = left_out_;
  for (std::size_t index = 0; index < tree_.nodes.size(); ++index) {
    const RunTree::Node& node = tree_.nodes[index];
    for (const std::size_t divisor : std::set(node.divisors.begin(), node.divisors.end()))
      script.ask_if_possible(smt::all_of({reaches(index), smt::apply("=", {values_[divisor], "0"})}));
    if (!node.test) ends.push_back(reaches(index));
  }
  script.add_comment("The tree has no branches but these.");
  script.ask_if_possible(smt::holds_if(false, smt::any_of(ends)));
}

}  // namespace clipcount::analysis
