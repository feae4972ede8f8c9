// An algorithm's runs on the inputs of one scope, as a tree of its own operations. Nothing in it is simplified.
#pragma once

#include "cases/scope.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

struct RunTree {
  struct Value {
    Formula formula;  // its operands are earlier values
    std::string name{}, place{};
  };

  struct Test {
    std::string relation;
    std::size_t left = 0, right = 0;  // values
    std::string place{};
  };

  // It has a test, or else it is a leaf.
  struct Node {
    std::size_t parent = 0;
    std::vector<std::size_t> divisors{};  // the values that a run divides by on coming here
    std::optional<std::size_t> test{};
    std::array<std::optional<std::size_t>, 2> next{};  // after no and yes; nothing for a branch that is left out
    Tally tally{};
    Clipped<std::size_t> result{};
  };

  std::vector<Value> values;  // the input's come first
  std::vector<Test> tests;
  std::vector<Node> nodes;                            // the root comes first, and each comes before those after it
  std::map<std::vector<bool>, std::size_t> leaves{};  // by the answers of a run

  // The answer at a node on the way to the leaf.
  [[nodiscard]] bool answer_on_way_to(std::size_t leaf, std::size_t at) const {
    while (nodes[leaf].parent != at) leaf = nodes[leaf].parent;
    return nodes[at].next[1] == leaf;
  }
};

// Calls `use` on each path through it, among the inputs of the scope that the contract covers. Throws GaveUp if some
// are left.
void for_each_path_in(const Scope& scope, Prover& prover, const ClipProblem& problem,
                      const std::function<void(const Input<Symbolic>&)>& use);

RunTree run_tree_of(Prover& prover, const Algorithm& algorithm, const Scope& scope);

}  // namespace clipcount::analysis
