// Finds the source lines of the functions that a call of `clip` could reach, without running anything.
#pragma once

#include <set>

#include "value.hpp"

namespace clipcount::worker {

class Reach {
 public:
  // The functions and globals that the value mentions are followed in turn. It may be null.
  void follow(LLVMValueRef value) {
    if (value == nullptr || LLVMIsAConstant(value) == nullptr || !seen_.insert(value).second) return;
    follow_operands_of(value);
    if (LLVMIsAFunction(value) == nullptr) return;
    for (LLVMBasicBlockRef block = LLVMGetFirstBasicBlock(value); block != nullptr;
         block = LLVMGetNextBasicBlock(block)) {
      for (LLVMValueRef step = LLVMGetFirstInstruction(block); step != nullptr; step = LLVMGetNextInstruction(step)) {
        if (LLVMGetDebugLocLine(step) != 0) places_.insert(place_of(step));
        follow_operands_of(step);
      }
    }
  }

  [[nodiscard]] const std::set<std::string>& places() const { return places_; }

 private:
  void follow_operands_of(LLVMValueRef user) {
    for (int i = 0; i < LLVMGetNumOperands(user); ++i) follow(LLVMGetOperand(user, static_cast<unsigned>(i)));
  }

  std::set<LLVMValueRef> seen_;
  std::set<std::string> places_;
};

}  // namespace clipcount::worker
