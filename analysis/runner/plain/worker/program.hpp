// A module of LLVM's IR as data: how its types are laid out, and where its globals and functions are in memory.
#pragma once

#include <llvm-c/Target.h>
#include <llvm/Config/llvm-config.h>

#include "memory.hpp"

namespace clipcount::worker {

class Program {
 public:
  Program(LLVMModuleRef module, Memory& memory) : layout_(LLVMGetModuleDataLayout(module)), memory_(memory) {}

  // In bytes: what a value of the type takes, and the step from one to the next in an array.
  [[nodiscard]] std::size_t size_of(LLVMTypeRef type) const { return LLVMStoreSizeOfType(layout_, type); }
  [[nodiscard]] std::size_t stride_of(LLVMTypeRef type) const { return LLVMABISizeOfType(layout_, type); }

  struct Member {
    std::uint64_t offset = 0;
    LLVMTypeRef type = nullptr;
  };

  // Of a struct, an array or a vector, which lies at `whole`.
  [[nodiscard]] Member member_of(const Member& whole, std::uint64_t index) const {
    if (LLVMGetTypeKind(whole.type) != LLVMStructTypeKind) {
      LLVMTypeRef element = LLVMGetElementType(whole.type);
      return {whole.offset + (index * stride_of(element)), element};
    }
    const auto field = static_cast<unsigned>(index);
    return {whole.offset + LLVMOffsetOfElement(layout_, whole.type, field),
            LLVMStructGetTypeAtIndex(whole.type, field)};
  }

  // Whether the type is a struct whose member of that index is an array. A last member with room for one item or none
  // does not count, since C code uses that for an array of any length.
  static bool has_array_at(LLVMTypeRef type, std::uint64_t index) {
    if (LLVMGetTypeKind(type) != LLVMStructTypeKind) return false;
    LLVMTypeRef member = LLVMStructGetTypeAtIndex(type, static_cast<unsigned>(index));
    return LLVMGetTypeKind(member) == LLVMArrayTypeKind && (members_in(member) > 1 || index + 1 < members_in(type));
  }

  // Of any constant but an expression. `evaluate` gives those of its parts.
  template <class Evaluate>
  Value value_of(LLVMValueRef constant, Evaluate evaluate) {
    LLVMTypeRef type = LLVMTypeOf(constant);
    switch (LLVMGetValueKind(constant)) {
      case LLVMConstantIntValueKind: return integer_value(constant);
      case LLVMConstantFPValueKind: return floating_value(constant);
      case LLVMUndefValueValueKind:
      case LLVMPoisonValueValueKind: return unknown_value(size_of(type));
      case LLVMConstantAggregateZeroValueKind:
      case LLVMConstantPointerNullValueKind: return Value(size_of(type));
      case LLVMGlobalAliasValueKind: return evaluate(LLVMAliasGetAliasee(constant));
      case LLVMFunctionValueKind:
      case LLVMGlobalVariableValueKind:
        if (LLVMGetLinkage(constant) == LLVMExternalWeakLinkage)
          return unknown_value(size_of(type), Unknown::may_not_be_linked);
        return address_value(address_of(constant, evaluate));
      case LLVMConstantArrayValueKind:
      case LLVMConstantStructValueKind:
      case LLVMConstantVectorValueKind:
      case LLVMConstantDataArrayValueKind:
      case LLVMConstantDataVectorValueKind: break;
      default: throw NotModelled{"uses assembly, or a kind of constant that is not known"};
    }
    Value whole(size_of(type));
    for (unsigned i = 0; i < members_in(type); ++i) {
      const Value part = evaluate(part_of(constant, i));
      std::copy(part.begin(), part.end(), whole.data() + member_of({0, type}, i).offset);
    }
    return whole;
  }

  [[nodiscard]] LLVMValueRef function_at(Address address) const {
    const auto found = functions_.find(address);
    if (found == functions_.end()) throw Undefined{Misuse::out_of_bounds};
    return found->second;
  }

  static LLVMValueRef part_of(LLVMValueRef constant, unsigned index) {
#if LLVM_VERSION_MAJOR >= 15
    return LLVMGetAggregateElement(constant, index);
#else
    const bool is_packed = LLVMIsAConstantDataSequential(constant) != nullptr;
    return is_packed ? LLVMGetElementAsConstant(constant, index) : LLVMGetOperand(constant, index);
#endif
  }

 private:
  // A global gets its memory when it is first used. Its first value may hold its own address.
  template <class Evaluate>
  Address address_of(LLVMValueRef global, Evaluate evaluate) {
    if (const auto known = addresses_.find(global); known != addresses_.end()) return known->second;
    LLVMTypeRef type = LLVMGlobalGetValueType(global);
    const bool is_function = LLVMIsAFunction(global) != nullptr;
    const Address address = addresses_[global] =
        memory_.allocate_unset(LLVMTypeIsSized(type) != 0 ? stride_of(type) : 0);
    if (is_function) {
      functions_[address] = global;
      return address;
    }
    memory_.store(address, unknown_value(memory_.size_of_block(address), Unknown::defined_elsewhere), true);
    if (LLVMValueRef first = LLVMGetInitializer(global)) memory_.store(address, evaluate(first), true);
    return address;
  }

  static Value integer_value(LLVMValueRef constant) {
    LLVMTypeRef type = LLVMTypeOf(constant);
    const long long low_bits = LLVMConstIntGetSExtValue(constant);
    if (LLVMGetIntTypeWidth(type) > 64 && LLVMConstInt(type, static_cast<unsigned long long>(low_bits), 1) != constant)
      throw NotModelled{"uses a constant of more than 64 bits"};
    return Plain{static_cast<Bits>(SignedBits{low_bits}), LLVMGetIntTypeWidth(type)}.value();
  }

  static Value floating_value(LLVMValueRef constant) {
    LLVMBool is_rounded = 0;
    const double real = LLVMConstRealGetDouble(constant, &is_rounded);
    if (is_rounded != 0 || !is_floating(LLVMTypeOf(constant)))
      throw NotModelled{"uses a constant that a double cannot hold"};
    return real_value(real, LLVMTypeOf(constant));
  }

  static unsigned members_in(LLVMTypeRef type) {
    if (LLVMGetTypeKind(type) == LLVMStructTypeKind) return LLVMCountStructElementTypes(type);
    return LLVMGetTypeKind(type) == LLVMArrayTypeKind ? LLVMGetArrayLength(type) : LLVMGetVectorSize(type);
  }

  LLVMTargetDataRef layout_;
  Memory& memory_;
  std::unordered_map<LLVMValueRef, Address> addresses_;
  std::unordered_map<Address, LLVMValueRef> functions_;
};

}  // namespace clipcount::worker
