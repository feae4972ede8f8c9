#include "output/suggestions/regression_tests.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {

Document regression_test_document(const RegressionTest& test) {
  const auto& [file, cases, left_out, written] = test;
  Strings notes;
  if (written) {
    notes = {fmt::format("Wrote {}, a test with {}. {} To run it:", file.string(), counted_noun(cases, "case"),
                         written->fails ? "It was run, and fails."
                                        : "It was run, but passes: this build does not show the fault."),
             "  " + written->command};
  } else {
    notes = {fmt::format("{} was not written{}.", file.string(), left_out == 0 ? ", since no fault was found" : "")};
  }
  if (left_out > 0) {
    notes.push_back(
        fmt::format("A test cannot show {}: it has only single runs on machine numbers, and allows for their rounding.",
                    written         ? counted_noun(left_out, "further fault")
                    : left_out == 1 ? "the fault"
                                    : "the faults"));
  }
  return {{{.id = "test", .title = "", .notes = notes, .audience = Column::For::readers}},
          {{"test",
            {{"file", written ? Json(file.string()) : Json()},
             {"cases", cases},
             {"faults_left_out", left_out},
             {"command", written ? Json(written->command) : Json()},
             {"fails", written ? Json(written->fails) : Json()}}}}};
}

}  // namespace clipcount::analysis
