// The interpreted program's memory. Each variable and each allocation is a block of its own, so every access is
// checked.
#pragma once

#include <unordered_map>

#include "value.hpp"

namespace clipcount::worker {

// Its upper half is the block's number. The lower half starts in the middle, so that an offset may be negative.
using Address = std::uint64_t;

inline Value address_value(Address address) { return Plain{address}.value(); }

inline Address address_in(const Value& pointer) {
  if (is_reported(pointer)) throw NotModelled{"uses a coordinate as an address"};
  return static_cast<Address>(Plain::from(pointer, 64).known().bits);
}

// The same, for reading or writing one value there. The rest of a struct is out of bounds for a pointer into its array.
inline Address checked_address_in(const Value& pointer, std::size_t size) {
  const Address address = address_in(pointer);
  const auto offset = static_cast<std::uint32_t>(address);
  if (offset < pointer[0].array_begin || offset + size > pointer[0].array_end) throw Undefined{Misuse::out_of_bounds};
  return address;
}

class Memory {
 public:
  Address allocate(Value content) {
    bytes_held_ += content.size();
    blocks_[++last_block_] = {std::move(content)};
    return (Address{last_block_} << 32) + start_of_block;
  }

  Address allocate_unset(std::size_t size) {
    constexpr std::size_t most_bytes = 1 << 24;
    if (size > most_bytes || bytes_held_ + size > most_bytes) throw NotModelled{"holds more than 16 MiB of memory"};
    return allocate(unknown_value(size));
  }

  void release(Address address) {
    bytes_held_ -= size_of_block(address);
    blocks_.erase(block_of(address));
  }

  std::size_t size_of_block(Address address) {
    if (static_cast<std::uint32_t>(address) != start_of_block) throw Undefined{Misuse::out_of_bounds};
    return block_at(address).bytes.size();
  }

  // A variable or a temporary lives only within its scope, and has no value when that is entered again.
  void set_in_scope(Address address, bool is_in_scope) {
    Block& block = block_at(address);
    block = {unknown_value(block.bytes.size()), is_in_scope};
  }

  // What another run stored is not known to this one: `clip` must depend on its arguments alone. For the same reason,
  // nothing that a run stored may be loaded for good, to go into the first value of a static variable.
  Value load(Address address, std::size_t size, bool is_for_good = false) {
    const Byte* const first = bytes_at(address, size);
    Value value(first, first + size);
    for (Byte& byte : value) {
      if (byte.stored_in_run != 0 && is_for_good)
        throw NotModelled{"sets up a static variable from the values of its first call"};
      if (byte.stored_in_run != 0 && byte.stored_in_run != run_) byte = unknown_value(1, Unknown::from_earlier_call)[0];
    }
    return value;
  }

  // What is stored for good is the first value of a static variable, which every run may read.
  void store(Address address, const Value& value, bool is_for_good = false) {
    Byte* to = bytes_at(address, value.size());
    for (Byte byte : value) {
      byte.stored_in_run = is_for_good && byte.number == Operand::is_literal ? 0 : run_;
      *to++ = byte;
    }
  }

  void begin_run() { ++run_; }

 private:
  struct Block {
    Value bytes;
    bool is_in_scope = true;
  };

  static constexpr std::uint32_t start_of_block = 1U << 31;
  static std::uint32_t block_of(Address address) { return static_cast<std::uint32_t>(address >> 32); }

  Block& block_at(Address address) {
    const std::uint32_t number = block_of(address);
    const auto block = blocks_.find(number);
    if (block != blocks_.end()) return block->second;
    throw Undefined{0 < number && number <= last_block_ ? Misuse::dead_memory : Misuse::out_of_bounds};
  }

  Byte* bytes_at(Address address, std::size_t size) {
    if (size == 0) return nullptr;
    auto& [block, is_in_scope] = block_at(address);
    if (!is_in_scope) throw Undefined{Misuse::dead_memory};
    const std::uint32_t offset = static_cast<std::uint32_t>(address) - start_of_block;
    if (offset > block.size() || size > block.size() - offset) throw Undefined{Misuse::out_of_bounds};
    return block.data() + offset;
  }

  std::unordered_map<std::uint32_t, Block> blocks_;
  std::uint32_t last_block_ = 0;
  std::size_t bytes_held_ = 0;
  std::uint32_t run_ = 0;
};

}  // namespace clipcount::worker
