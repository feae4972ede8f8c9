// Writes a tree of runs into a script, with the questions which show that no input leaves it.
#pragma once

#include "base/files.hpp"
#include "studies/certificate/run_tree.hpp"
#include "studies/certificate/smt_script.hpp"

namespace clipcount::analysis {

inline std::string prefix_for(const Algorithm& algorithm) {
  return smt::symbol_for(FilePath(algorithm.name).filename().string());
}

// Every name that it defines starts with its prefix.
class TreeInSmt {
 public:
  // `input` has a term for each of the input's numbers.
  TreeInSmt(SmtScript& script, const RunTree& tree, std::string prefix, const Strings& input);

  // That no input takes a branch which is left out or divides by zero, and that each then comes to a leaf.
  void ask_if_it_is_whole(SmtScript& script) const;

  [[nodiscard]] const RunTree& tree() const { return tree_; }
  [[nodiscard]] const std::string& value(std::size_t index) const { return values_[index]; }
  [[nodiscard]] std::string test(std::size_t index) const;

  // The condition that a run comes to this node.
  [[nodiscard]] std::string reaches(std::size_t node) const;

 private:
  void define_values(SmtScript& script, const Strings& input);
  void define_branches(SmtScript& script);

  const RunTree& tree_;
  std::string prefix_;
  Strings values_, left_out_;
};

}  // namespace clipcount::analysis
