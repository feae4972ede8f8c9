#include "studies/synthesis/tree.hpp"

namespace clipcount::analysis {
namespace {

template <class Num>
Num performed(Kind kind, const Num& a, const Num& b) {
  if (kind == Kind::add) return a + b;
  if (kind == Kind::sub) return a - b;
  return kind == Kind::mul ? a * b : a / b;
}

template <class Num>
bool holds(SignMask true_when, const Num& a, const Num& b) {
  if (true_when == negative) return a < b;
  if (true_when == positive) return a > b;
  return (true_when & negative) != 0 ? a <= b : a >= b;
}

// Each value is initialised and never assigned, as in the header.
template <class Num>
Clipped<Num> walk(const Tree& root, const Input<Num>& input) {
  std::array<std::optional<Num>, value_count> values;
  for (std::size_t i = 0; i < 4; ++i) {
    values[computed_value_count + i].emplace(input.ends[i]);
    values[computed_value_count + 4 + i].emplace(input.bounds[i]);
  }
  for (const Tree* node = &root;;) {
    for (const auto& [result, kind, left, right] : node->operations) {
      values[result].emplace(performed(kind, values[left].value(), values[right].value()));
    }
    if (const std::optional<Tree::Test>& test = node->test) {
      node = &node->branches[holds(test->true_when, values[test->left].value(), values[test->right].value()) ? 0 : 1];
      continue;
    }
    if (node->answer == miss_answer) return std::nullopt;
    std::vector<Num> ends;
    for (const Value value : values_returned_by(node->answer)) ends.push_back(values[value].value());
    return ends;
  }
}

}  // namespace

std::array<Value, 4> values_returned_by(Answer answer) {
  std::array values{coordinate(0, 0), coordinate(0, 1), coordinate(1, 0), coordinate(1, 1)};
  for (const unsigned end : {0U, 1U}) {
    const Boundary b = boundaries_in(answer)[end];
    if (b == end_is_kept) continue;
    values[(2 * end) + axis_of(b)] = bound_at(b);
    values[(2 * end) + 1 - axis_of(b)] = crossing_at(b);
  }
  return values;
}

Algorithm algorithm_from(const Tree& tree, const std::string& name) {
  const auto clip = [shared = std::make_shared<const Tree>(tree)](const auto& input) { return walk(*shared, input); };
  return {.name = name, .about = {}, .exact = clip, .symbolic = std::make_shared<const Clipper<Symbolic>>(clip)};
}

}  // namespace clipcount::analysis
