// The undefined behaviour that a worker can report as it dies.
#pragma once

#include "problems/failure.hpp"
#include "runner/protocol/messages.hpp"

namespace clipcount::analysis {

// Nothing if the `dying` event only reports a fatal signal.
inline std::optional<Failure> misuse_in(const Event& dying, const std::string& place) {
  const auto undefined = [&](const char* how) { return Failure{Failure::Kind::undefined_behaviour, how, place}; };
  switch (static_cast<worker::Misuse>(dying.number)) {
    using enum worker::Misuse;
    case none: return std::nullopt;
    case unset_number: return undefined("it reads a Num that was never set");
    case unset_code: return undefined("it reads a Code or Flag that was never set");
    case unset_variable: return undefined("it uses a variable that was never set");
    case dead_memory: return undefined("it uses a dangling reference or pointer");
    case library_precondition: return undefined("it misuses the standard library, as by an index past the size");
    case integer_operation: return undefined("it overflows an integer, or gives a shift or a bit count a bad operand");
    case invalid_bool: return undefined("it reads a bool that is neither true nor false");
    case mismatched_memory: return undefined("it copies between overlapping memory, or frees memory in the wrong way");
    case unwritten_vertex: return undefined("it returns a count of more vertices than it wrote to out");
    default: return undefined("it uses memory out of bounds");
  }
}

}  // namespace clipcount::analysis
