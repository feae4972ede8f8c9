// Whether a user's code does what its recording does, when it is compiled on double or on its own type.
#pragma once

#include <optional>
#include <string>

#include "catalogue/caveat.hpp"
#include "problems/machine_input.hpp"

namespace clipcount::analysis {

struct DoubleCheck {
  enum class Outcome : std::uint8_t { agrees, differs, does_not_compile };

  struct Difference {
    MachineInput input;
    Clipped<MachineNumber> recorded;  // what the recorded operations give on doubles
    Clipped<MachineNumber> found;     // what the compiled code gave, if it ended
    std::string ending{};             // otherwise, how its process did
    std::string hint{};
    std::string cross_check{};        // how it was built or run, unless that was in the usual way
    std::optional<Failure> misuse{};  // the undefined behaviour that a sanitizer stopped it for
  };

  Outcome outcome = Outcome::agrees;
  std::size_t inputs = 0;  // on which the two were compared
  std::optional<Difference> difference{};
  std::string cross_checks{};  // the further ways in which it was built or run, such as "with 15 other hash seeds"
  Strings warnings{};          // a compiler's, of undefined behaviour
  Caveats caveats{};
};

}  // namespace clipcount::analysis
