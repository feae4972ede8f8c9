// The catalogue and the cases, as tables.
#pragma once

#include "output/formats/document.hpp"

namespace clipcount::analysis {

Document catalogue_listing();
Document case_listing();

}  // namespace clipcount::analysis
