#include "studies/synthesis/tree.hpp"

#include "catalogue/adapter.hpp"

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
std::optional<Segment<Num>> walk(const Tree& root, const Segment<Num>& segment, const Window<Num>& window) {
  const std::array inputs{segment.x1,  segment.y1,  segment.x2,  segment.y2,
                          window.xmin, window.ymin, window.xmax, window.ymax};
  std::array<std::optional<Num>, value_count> values;
  for (std::size_t i = 0; i < inputs.size(); ++i) values[computed_value_count + i].emplace(inputs[i]);
  for (const Tree* node = &root;;) {
    for (const auto& [result, kind, left, right] : node->operations) {
      values[result].emplace(performed(kind, values[left].value(), values[right].value()));
    }
    if (const std::optional<Tree::Test>& test = node->test) {
      node = &node->branches[holds(test->true_when, values[test->left].value(), values[test->right].value()) ? 0 : 1];
      continue;
    }
    if (node->answer == miss_answer) return std::nullopt;
    const auto [x1, y1, x2, y2] = values_returned_by(node->answer);
    return Segment<Num>{values[x1].value(), values[y1].value(), values[x2].value(), values[y2].value()};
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

std::unique_ptr<Algorithm> algorithm_from(Tree tree) {
  const auto clip = [root = std::move(tree)](const auto& segment, const auto& window) {
    return walk(root, segment, window);
  };
  return std::unique_ptr<Algorithm>(
      new TemplateAlgorithm(SegmentInWindow(), {.name = "the tree", .source = "", .departures = ""}, clip));
}

}  // namespace clipcount::analysis
