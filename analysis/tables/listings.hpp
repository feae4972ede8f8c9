// The catalogue and the cases, as tables.
#pragma once

#include "formats/output.hpp"

namespace clipcount::analysis {

Output catalogue_listing();
Output case_listing();

}  // namespace clipcount::analysis
