#pragma once

#include <cstdint>

namespace clipcount::analysis {

enum class Verdict : std::uint8_t { proved, refuted, undecided };

// The verdict on "both hold".
constexpr Verdict both(Verdict first, Verdict second) {
  return first == Verdict::refuted || second == Verdict::proved ? first : second;
}

}  // namespace clipcount::analysis
