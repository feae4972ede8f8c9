// What `--write-test` did.
#pragma once

#include "output/formats/document.hpp"
#include "studies/regression/regression_test.hpp"

namespace clipcount::analysis {

Document regression_test_document(const RegressionTest& test);

}  // namespace clipcount::analysis
