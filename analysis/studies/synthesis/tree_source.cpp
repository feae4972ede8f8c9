#include "studies/synthesis/tree_source.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {
namespace {

constexpr std::string_view key_to_names = R"(// The names, for the left boundary; the other three are alike:
//   to_left       xmin - x1
//   left_product  dy * to_left
//   t_left        the t at which P1 + t (dx, dy) meets the boundary
//   rise_to_left  how far the line rises from P1 to there; for the bottom and top it is a run
//   y_at_left     the line's height there
)";

constexpr std::string_view key_to_intercepts =
    R"(//   y_intercept   the line's y where x is 0; x_intercept is its x where y is 0
//   slope_xmin    slope * xmin
)";

constexpr std::string_view key_to_shared_division =
    R"(//   t_gap         t_left - t_bottom, as (left_product - bottom_product) / (dx * dy); it gives both crossings
//   x_gap, y_gap  t_gap * dx and t_gap * dy: how far the crossings are from the corner
)";

bool has_a_value_of(Family family, const Tree& tree) {
  return std::ranges::any_of(tree.operations,
                             [&](const auto& each) { return first_family_with(each.result) == family; }) ||
         std::ranges::any_of(tree.branches, [&](const Tree& branch) { return has_a_value_of(family, branch); });
}

std::string statement_for(const Operation& operation) {
  const char symbol = std::string_view("?+-*/").at(static_cast<std::size_t>(operation.kind));
  return fmt::format("const Num {} = {} {} {};", name_of_value(operation.result), name_of_value(operation.left), symbol,
                     name_of_value(operation.right));
}

std::string return_of(Answer answer) {
  if (answer == miss_answer) return "return std::nullopt;";
  if (answer == answer_with(end_is_kept, end_is_kept)) return "return segment;";
  Strings names;
  for (const Value value : values_returned_by(answer)) names.emplace_back(name_of_value(value));
  return "return Segment{" + joined(names, ", ") + "};";
}

// Seen from P1, looking towards P2.
std::string corner_comment(const Tree::Test& test) {
  constexpr std::array corners{"bottom left", "bottom right", "top right", "top left"};
  return fmt::format("// Is the {} corner {}to the line's {}?", corners.at(test.sign - first_corner_sign),
                     (test.true_when & zero) != 0 ? "on or " : "", test.true_side_is_low ? "right" : "left");
}

// A branch always returns, so the other needs no `else`.
void write_statements(const Tree& tree, std::size_t depth, std::string& source) {
  const auto write = [&](const std::string& line) { source += std::string(2 * depth, ' ') + line + "\n"; };
  for (const Operation& operation : tree.operations) write(statement_for(operation));
  if (!tree.test) return write(return_of(tree.answer));

  if (tree.test->sign >= first_corner_sign) write(corner_comment(*tree.test));
  const Tree& first = tree.branches[0];
  if (!first.test && first.operations.empty()) {
    write(fmt::format("if ({}) {}", condition_text(*tree.test), return_of(first.answer)));
  } else {
    write(fmt::format("if ({}) {{", condition_text(*tree.test)));
    write_statements(first, depth + 1, source);
    write("}");
  }
  write_statements(tree.branches[1], depth, source);
}

}  // namespace

std::string condition_text(const Tree::Test& test) {
  return fmt::format("{} {}{} {}", name_of_value(test.left), (test.true_when & negative) != 0 ? "<" : ">",
                     (test.true_when & zero) != 0 ? "=" : "", name_of_value(test.right));
}

std::string header_source(const Tree& tree, const Strings& comment) {
  std::string source;
  for (const std::string& line : comment) {
    // A backslash at the end would join the next line to the comment.
    const std::string text(trimmed(printable(line)));
    source += "//" + (text.empty() ? "" : " " + text) + (text.ends_with('\\') ? "." : "") + "\n";
  }
  source += fmt::format("//\n{}{}{}", key_to_names, has_a_value_of(Family::wide, tree) ? key_to_intercepts : "",
                        has_a_value_of(Family::shared, tree) ? key_to_shared_division : "");
  source += R"(#pragma once

#include <clipcount/core/geometry.hpp>
#include <optional>

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> segment, const clipcount::Window<Num>& window) {
  using Segment = clipcount::Segment<Num>;
  const auto& [x1, y1, x2, y2] = segment;
  const auto& [xmin, ymin, xmax, ymax] = window;
)";
  write_statements(tree, 1, source);
  return source + "}\n";
}

}  // namespace clipcount::analysis
