#pragma once

#include <cstdint>

#include "proofs/verdict.hpp"

namespace clipcount::analysis {

enum class ExitCode : std::uint8_t { done = 0, refuted = 1, bad_input = 2, undecided = 3, internal_error = 4 };

// `is_decided` is about whatever the command found beside the verdict.
constexpr ExitCode exit_code_for(Verdict verdict, bool is_decided = true) {
  if (verdict == Verdict::refuted) return ExitCode::refuted;
  return verdict == Verdict::proved && is_decided ? ExitCode::done : ExitCode::undecided;
}

}  // namespace clipcount::analysis
