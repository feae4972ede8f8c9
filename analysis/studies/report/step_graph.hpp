// All the paths of an algorithm in the plane, step by step, in a form that the page's explorer can follow for any
// input. Paths that start alike or end alike share their nodes. Each list refers to the others by index.
#pragma once

#include <optional>

#include "proofs/prover.hpp"

namespace clipcount::analysis {

struct StepGraph {
  // One line of a trace. The numbers of an outcode or a flag are constants. A comparison has no result here, since
  // that depends on the input.
  struct Step {
    Kind kind;
    std::string symbol;
    std::vector<std::size_t> operands;
    std::optional<std::size_t> result{};
    std::string place{}, formula{};

    friend auto operator<=>(const Step&, const Step&) = default;
  };

  struct Node {
    // A run is `lost` where it depends on something that is no step, such as a test that is not counted.
    enum class Is : std::uint8_t { step, miss, visible, fault, lost };

    Is is = Is::lost;
    std::size_t step = 0;
    std::vector<std::size_t> next{};  // the next node; after a comparison, those for false and for true
    std::vector<std::size_t> ends{};  // the formulas of the visible part
    std::string fault{};

    friend auto operator<=>(const Node&, const Node&) = default;
  };

  std::vector<Formula> formulas;
  std::vector<Step> steps;
  std::vector<Node> nodes;  // a run starts at the last
};

// Every run is lost from its start unless all the paths were found.
StepGraph step_graph_of(Prover& prover, const Algorithm& algorithm);

}  // namespace clipcount::analysis
