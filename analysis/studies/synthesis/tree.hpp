// A clipper as a decision tree.
#pragma once

#include <optional>

#include "catalogue/algorithm.hpp"
#include "studies/synthesis/sign_cases.hpp"

namespace clipcount::analysis {

struct Tree {
  struct Test {
    Value left = 0;
    Value right = 0;
    SignMask true_when = negative;  // the signs of left - right
    unsigned sign = 0;              // which of the sixteen it finds
    bool true_side_is_low = true;   // of that sign
  };

  std::vector<Operation> operations;  // before the test or the answer
  std::optional<Test> test{};
  std::vector<Tree> branches{};  // if the test holds, and if not
  Answer answer = miss_answer;   // where there is no test

  [[nodiscard]] std::size_t leaves() const { return test ? branches[0].leaves() + branches[1].leaves() : 1; }
};

// x1, y1, x2 and y2 of an answer that is no miss.
std::array<Value, 4> values_returned_by(Answer answer);

// Walks the tree on counted numbers, so that it can be proved and counted without a compiler.
std::unique_ptr<Algorithm> algorithm_from(Tree tree);

}  // namespace clipcount::analysis
