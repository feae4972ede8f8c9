// Writes the counterexamples of `verify` or of `stress` as a test in the user's own language, and runs it.
#pragma once

#include "runner/regression/test_case.hpp"
#include "studies/comparison/league.hpp"

namespace clipcount::analysis {

struct RegressionTest {
  FilePath file;
  std::size_t cases = 0;
  std::size_t left_out = 0;              // faults that no such test could show
  std::optional<WrittenTest> written{};  // nothing if there are no cases
};

// Throws BadInput unless there is one algorithm that a test can call, and the file is new or is such a test already.
void require_room_for_test(const FilePath& file, const Algorithms& algorithms, const Refusals& refusals);

// Each throws BadInput if the test cannot be written or built.
RegressionTest write_test(const FilePath& file, const Correctness& correctness);
RegressionTest write_test(const FilePath& file, const Stress& stress);

}  // namespace clipcount::analysis
